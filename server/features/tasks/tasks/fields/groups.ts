// The `groups` of the rows in task.fields.ts.
import type { Context } from '#platform/context';
import { addDays, todayOf } from '#platform/calendar';
import { joinSql, type Sql, sql } from '#platform/database/sql';
import { oneOf, uuid } from '#platform/validation';
import type { FieldGroups } from './task-field.ts';

/** An index holds this expression, for the order and the filters alike. */
export const DUE_OR_NEVER = sql`coalesce(t.due_date, 'infinity')`;

export const byId = (column: Sql, description: string): FieldGroups => ({
  description,
  column,
  keys: () => sql`select ${column}::text`,
  input: uuid.nullable(),
  where: (id) => (id === null ? sql`${column} is null` : sql`${column} = ${id}`),
  isTallied: true,
});

export const byPriority: FieldGroups = {
  description: 'The key is `LOW`, `MEDIUM` or `HIGH`.',
  column: sql`t.priority`,
  keys: () => sql`select upper(t.priority::text)`,
  input: oneOf(['LOW', 'MEDIUM', 'HIGH']),
  where: (key) => sql`t.priority = ${key?.toLowerCase()}`,
  isTallied: true,
};

// A task keeps the id of a deleted label.
const LIVE_LABELS = sql`select l.id::text from labels l where l.id = any(t.label_ids) and l.trashed_at is null`;

export const byLabel: FieldGroups = {
  description: 'The key is the id of a label. A task is in the group of each of its labels.',
  column: sql`t.label_ids`,
  keys: () => LIVE_LABELS,
  input: uuid.nullable(),
  where: (id) =>
    id === null
      ? sql`(t.label_ids = '{}' or not exists (${LIVE_LABELS}))`
      : sql`t.label_ids @> array[${id}::uuid] and exists (select from labels l where l.id = ${id} and l.trashed_at is null)`,
};

const PERIODS = ['PAST', 'TODAY', 'TOMORROW', 'WEEK', 'LATER'] as const;

function inPeriod(key: string, ctx: Context): Sql {
  const starts = ['-infinity', ...[0, 1, 2, 8].map((days) => addDays(todayOf(ctx), days)), 'infinity'];
  const index = PERIODS.findIndex((period) => period === key);
  return sql`${DUE_OR_NEVER} >= ${starts[index]} and ${DUE_OR_NEVER} < ${starts[index + 1]}`;
}

export const byDueDate: FieldGroups = {
  description:
    'The key is `PAST`, `TODAY`, `TOMORROW`, `WEEK` (in two to seven days) or `LATER`, by the day in your time zone.',
  column: sql`t.due_date`,
  keys: (ctx) =>
    joinSql(
      PERIODS.map((key) => sql`select ${key}::text where ${inPeriod(key, ctx)}`),
      ' union all ',
    ),
  input: oneOf(PERIODS).nullable(),
  where: (key, ctx) => (key === null ? sql`${DUE_OR_NEVER} = 'infinity'` : inPeriod(key, ctx)),
};
