import type { Context } from '#platform/context';
import { ExtensionPoint } from '#platform/extension-point';
import type { Event } from './event.entity.ts';
import type { Reversal } from './reversal.ts';

/** `projectId` is the project whose history asks. */
type NameOf = (ctx: Context, id: string, projectId: string) => Promise<string | undefined>;

/** What history, undo and webhooks need to know of one kind of thing that events are about. */
export interface SubjectKind {
  /** The first word of its events' types, such as `label` in `label.created`. */
  kind: string;
  /** The second words. Webhooks and plugins choose among the resulting types. */
  verbs?: string[];
  nameOf?: NameOf;
  /** Fields whose values the history does not show. */
  hiddenFields?: string[];
  /** Its events decide who gets to see the project, which must stay changeable while that is archived. */
  isAboutAccess?: boolean;
  /** Its events are left out of the history. They still reach live streams, webhooks and undo. */
  isQuiet?: boolean;
  /** Without it, the kind's events cannot be undone. */
  undo?: Reversal;
}

/** Several features may each declare a part of one kind. */
export const subjectKinds = new ExtensionPoint<SubjectKind>();

export const kindOf = ({ type }: Pick<Event, 'type'>): string => type.slice(0, type.indexOf('.'));

/** One part of what is declared for a kind, such as its `undo`. */
export function declaredFor<Part extends keyof SubjectKind>(
  ctx: Context,
  kind: string,
  part: Part,
): SubjectKind[Part] | undefined {
  return subjectKinds.in(ctx).find((each) => each.kind === kind && each[part])?.[part];
}

export const knownEventTypes = (ctx: Context): string[] =>
  subjectKinds
    .in(ctx)
    .flatMap(({ kind, verbs = [] }) => verbs.map((verb) => `${kind}.${verb}`))
    .sort();
