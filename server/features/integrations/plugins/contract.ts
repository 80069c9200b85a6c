// Published as `taskflow/plugin`. It imports nothing, so that a plugin needs no other types, and it only ever grows.

/** The default export of a plugin. */
export interface Plugin {
  /** Unique. Lower-case letters and digits, with single hyphens between them; at most 40. */
  name: string;
  /** A semantic version, such as `1.0.0`. */
  version: string;
  /** Applied in this order, before `init`. */
  migrations?: Migration[];
  /** Registers listeners, routes and GraphQL. They take effect together, once it has succeeded. */
  init(host: Host): unknown;
  /** Runs after the last request and listener, and after an `init` that failed. `host.db` still works. */
  shutdown?(): unknown;
}

export interface Migration {
  /** Unique within the plugin, and never changed. */
  id: string;
  up(db: Queryable): unknown;
  /** Without it, `taskflow migrate down` refuses. */
  down?(db: Queryable): unknown;
}

/** Data whose shape only the plugin knows. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would force a cast on each read
export type Untyped = any;

export interface Queryable {
  /** Takes `$1` placeholders, and resolves to the rows. Without `params`, it may hold several statements. */
  query<Row = Untyped>(sql: string, params?: unknown[]): Promise<Row[]>;
}

export interface Database extends Queryable {
  /** Commits when `work` resolves, and rolls back when it throws. */
  transaction<T>(work: (db: Queryable) => Promise<T>): Promise<T>;
}

export interface LogMethod {
  (message: string): void;
  (details: object, message?: string): void;
}

/** Resolves to the operation's `data`, or rejects with its first error, which has a `code`. */
export type Graphql = <Data = Untyped>(query: string, variables?: Record<string, unknown>) => Promise<Data>;

export type ErrorCode =
  | 'VALIDATION_FAILED'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'TOO_LARGE'
  | 'RATE_LIMITED'
  | 'UNAVAILABLE';

export interface Host {
  /** The plugin's section of the settings: `PLUGINS_TALLY_API_KEY` is `apiKey` to the plugin `tally`. */
  config: Readonly<Record<string, string | undefined>>;
  /** Each line carries the plugin's name. Pass an error as `{ err }`. */
  log: Record<'debug' | 'info' | 'warn' | 'error', LogMethod>;
  /** TaskFlow's own database, with no rights checked. */
  db: Database;
  /** Calls `listener` at least once for each committed event of these types. `*` stands for all. */
  on(types: string | string[], listener: Listener): void;
  route(route: Route): void;
  extendSchema(extension: SchemaExtension): void;
  /** Runs operations with this person's rights, for work that has no caller. Not during `init`. */
  actAs(userId: string): Graphql;
  /** A refusal to throw from a handler or resolver. The caller sees any other error as `INTERNAL`. */
  error(code: ErrorCode, message: string, fields?: Record<string, string>): Error;
}

export type Listener = (event: TaskflowEvent, delivery: Delivery) => unknown;

export interface Delivery {
  /** Counts from 1. */
  attempt: number;
  /** Aborts when the listener's time is up. Pass it to `fetch`. */
  signal: AbortSignal;
}

export interface TaskflowEvent {
  /** The same in every attempt. */
  id: string;
  /** Such as `task.created`. */
  type: string;
  projectId: string;
  /** Counts up from 1 in each project, in commit order. */
  number: number;
  /** Shared by the events of one transaction. */
  changeId: string;
  /** The id of what changed. */
  subjectId: string;
  /** The task that the subject is, or is part of. */
  taskId: string | null;
  /** Null once that account is gone. */
  actorId: string | null;
  /** The changed fields as they were. Null when the subject is new. */
  before: Record<string, unknown> | null;
  after: Record<string, unknown>;
  createdAt: string;
  /** The task as it is at delivery. Null without a `taskId`, and once the task is purged. */
  task: EventTask | null;
}

/** Instants are ISO 8601 text. */
export interface EventTask {
  id: string;
  /** Such as `WEB-42`. */
  identifier: string;
  number: number;
  title: string;
  description: string | null;
  status: 'todo' | 'in_progress' | 'done';
  priority: 'low' | 'medium' | 'high';
  projectId: string;
  columnId: string;
  assigneeId: string | null;
  creatorId: string;
  parentId: string | null;
  labelIds: string[];
  /** `YYYY-MM-DD`. */
  startDate: string | null;
  /** `YYYY-MM-DD`. */
  dueDate: string | null;
  /** An RRULE. */
  recurrence: string | null;
  estimate: number | null;
  archived: boolean;
  version: number;
  createdAt: string;
  updatedAt: string;
  completedAt: string | null;
  trashedAt: string | null;
}

export interface User {
  id: string;
  name: string;
  email: string;
  timeZone: string;
}

interface RouteBase {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Below `/api/plugins/NAME`. A parameter is a whole segment, as `{id}` or `:id`. */
  path: string;
  /** For the OpenAPI document. */
  summary?: string;
  /** Further fields of its OpenAPI operation, such as `requestBody` and `responses`. */
  openApi?: Record<string, unknown>;
  /** 200 by default, or 204 when the handler returns nothing. */
  status?: 200 | 201 | 202;
}

/** The handler's result is sent as JSON. */
export type Route =
  | (RouteBase & { public?: false; handler(request: RouteRequest): unknown })
  | (RouteBase & { public: true; handler(request: RouteRequest<User | null>): unknown });

export interface RouteRequest<Caller = User> {
  user: Caller;
  params: Record<string, string>;
  /** A repeated key gives a list. */
  query: Record<string, string | string[] | undefined>;
  /** The JSON that was sent, unchecked. Undefined when there is none. */
  body: Untyped;
  /** The body as it was sent, to check a signature against. */
  rawBody: string;
  /** By lower-case name. */
  headers: Record<string, string | string[] | undefined>;
  /** Runs as the caller, under their rights. */
  graphql: Graphql;
}

export interface SchemaExtension {
  /** New types, inputs and enums, and `extend type` for new fields. */
  typeDefs: string;
  /** By type, then by field. Each field that is added to a type of TaskFlow's needs one. */
  resolvers: Record<string, Record<string, Resolver>>;
}

/** Of a `parent` that is TaskFlow's, rely on `id` alone. For a `Task`, `Project` or `User`, return its id. */
export type Resolver = (parent: Untyped, args: Untyped, context: ResolverContext) => unknown;

export interface ResolverContext {
  user: User;
  /** Runs as the caller, under their rights. */
  graphql: Graphql;
  /** Gathers the keys that a request asks of one `batch` into one call, which returns a value for each in order. */
  load: <Value>(batch: (keys: readonly string[]) => Promise<Value[]>, key: string) => Promise<Value>;
}
