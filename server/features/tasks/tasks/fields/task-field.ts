import type { z } from 'zod';
import type { Context } from '#platform/context';
import type { Sql } from '#platform/database/sql';

/** What follows for one stored property of a task. SQL calls the task `t`. */
export interface TaskField<Value> {
  /** Whether webhooks and plugins get it in an event's task. Once they do, it must stay. */
  inEvents: boolean;
  /** Whether the next task of a repeat starts with the same value. */
  repeated: boolean;
  /** Whether a duplicate has the same value. A `mapped` one holds only in its own project, and a project's copy translates it. */
  copied: boolean | 'mapped';
  /** `mapped` means that export and import turn it into something else themselves, as a person's id into an email. */
  exported: false | 'mapped' | Exported<Value>;
  /** What a new task has when it is given none. A create, a repeat and an import pass on each field that has this. */
  initial?: Value;
  /** Checks a value that a create or an update sends. Null clears the field. */
  input?: z.ZodType<Value | null | undefined>;
  sort?: { description: string; key: (descending: boolean) => Sql };
  /** By their names in `TaskFilter`. */
  filters?: Record<string, FieldFilter<never, unknown>>;
  groups?: FieldGroups;
}

/** How a field sorts tasks into groups, each named by a key. The key of those that have no value is null. */
export interface FieldGroups {
  description: string;
  /** The column of `t` that decides. */
  column: Sql;
  /** Selects the key of each group that the task is in. */
  keys: (ctx: Context) => Sql;
  input: z.ZodType<string | null>;
  /** Holds for the tasks of one group. */
  where: (key: string | null, ctx: Context) => Sql;
  /** `task_counts` has `column`. */
  isTallied?: boolean;
}

/** A value that an export holds as it is, under its name in snake case. */
interface Exported<Value> {
  schema: z.ZodType<NonNullable<Value>>;
  /** Its column in a CSV export. */
  header?: string;
  /** Turns a cell back into a value for `schema`, where that is not text. */
  fromCell?: (cell: string) => unknown;
}

export interface FieldFilter<Value, Output = Value> {
  input: z.ZodType<Output>;
  where: (value: Value, ctx: Context) => Sql;
  /** `task_counts` has the columns of `where`, so a total need not read the tasks. */
  isTallied?: boolean;
}

export const filter = <Value>(
  input: z.ZodType<Value>,
  where: (value: Value, ctx: Context) => Sql,
  options?: { isTallied: boolean },
): FieldFilter<Value> => ({ input, where, ...options });
