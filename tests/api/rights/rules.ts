/**
 * The owner made everything that is tried, and the read-only token is theirs. The assignee has a task and no role.
 * The removed member made a task and is assigned to it. The stranger administers the installation.
 */
export const CALLERS = [
  'owner',
  'admin',
  'editor',
  'viewer',
  'assignee',
  'removed',
  'stranger',
  'readOnlyToken',
  'signedOut',
] as const;
type Caller = (typeof CALLERS)[number];

/** The error code that each caller gets, or `ok`. */
export type Rule = Record<Caller, string>;

const [ok, deny, hide, who] = ['ok', 'FORBIDDEN', 'NOT_FOUND', 'UNAUTHENTICATED'];

const rule = (...answers: string[]) =>
  Object.fromEntries(CALLERS.map((caller, index) => [caller, answers[index]])) as Rule;

// prettier-ignore
export const RULES = {
  //                       owner admin editor viewer assignee removed stranger token signed out
  anyone:             rule(ok,   ok,   ok,    ok,    ok,      ok,     ok,      ok,   ok),
  accountsRead:       rule(ok,   ok,   ok,    ok,    ok,      ok,     ok,      ok,   who),
  accountsWrite:      rule(ok,   ok,   ok,    ok,    ok,      ok,     ok,      deny, who),
  ownRead:            rule(ok,   hide, hide,  hide,  hide,    hide,   hide,    ok,   who),
  ownWrite:           rule(ok,   hide, hide,  hide,  hide,    hide,   hide,    deny, who),
  administrators:     rule(deny, deny, deny,  deny,  deny,    deny,   ok,      deny, who),
  demoAccountOnly:    rule(deny, deny, deny,  deny,  deny,    deny,   deny,    deny, who),
  viewersRead:        rule(ok,   ok,   ok,    ok,    ok,      hide,   hide,    ok,   who),
  viewersWrite:       rule(ok,   ok,   ok,    ok,    ok,      hide,   hide,    deny, who),
  editorsRead:        rule(ok,   ok,   ok,    deny,  ok,      hide,   hide,    ok,   who),
  editorsWrite:       rule(ok,   ok,   ok,    deny,  ok,      hide,   hide,    deny, who),
  adminsRead:         rule(ok,   ok,   deny,  deny,  deny,    hide,   hide,    ok,   who),
  adminsWrite:        rule(ok,   ok,   deny,  deny,  deny,    hide,   hide,    deny, who),
  ownerWrites:        rule(ok,   deny, deny,  deny,  deny,    hide,   hide,    deny, who),
  // The Go service's clients expect 403 from these, also as strangers.
  adminsAsInGo:       rule(ok,   ok,   deny,  deny,  deny,    deny,   deny,    deny, who),
  ownerAsInGo:        rule(ok,   deny, deny,  deny,  deny,    deny,   deny,    deny, who),
};

export interface Row {
  rule: Rule;
  /** Calls of a root field, with `$thing` for an id from the scene, and routes, which send their example. */
  operations: string[];
  /** Goes into the example's body. */
  body?: object;
  /** Success changes who may do what, so the next caller gets a new project and new people. */
  upsets?: boolean;
  /** The input is bad on purpose, which spares hashing a password. Whoever is let in gets this code. */
  admittedAs?: string;
}
