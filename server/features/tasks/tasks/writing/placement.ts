import { generateNKeysBetween } from 'fractional-indexing';
import { sql } from '#platform/database/sql';
import { positionBetween } from '#platform/edits/position';
import { ensure, found, invalid } from '#platform/errors';
import { type Column, columnsIn, firstColumnOf, type Status } from '#features/projects/columns';
import type { ProjectChange } from '#features/projects/projects';
import type { Task } from '../task.entity.ts';

// Archived and deleted tasks keep their positions here, so that each comes back to where it was.

export type Edge = 'top' | 'bottom';

/** The column that is named, or else the status's first that is not cancelled. */
export async function columnFor(
  change: ProjectChange,
  { columnId, status }: { columnId?: string | null; status?: Status | null },
): Promise<Column> {
  if (!columnId) return firstColumnOf(change, status ?? 'todo');
  const column = (await columnsIn(change)).find(({ id }) => id === columnId);
  ensure(column !== undefined, () => invalid({ columnId: 'is not a column of this project' }));
  ensure(!status || status === column.status, () => invalid({ status: 'is not the status of that column' }));
  return column;
}

/** Positions, in order, beyond all others at one end of the column. A change reads each column's ends once. */
export async function positionsAt(
  { ctx }: Pick<ProjectChange, 'ctx'>,
  column: Column,
  edge: Edge,
  count: number,
): Promise<string[]> {
  const [ends = { top: null, bottom: null }] = await ctx.memo(`ends of ${column.id}`, () =>
    ctx.db.rows<Record<Edge, string | null>>(
      sql`select min(position) as top, max(position) as bottom from tasks where column_id = ${column.id}`,
    ),
  );
  const positions =
    edge === 'top'
      ? generateNKeysBetween(null, ends.top, count)
      : generateNKeysBetween(ends.bottom, null, count);
  if (edge === 'top' || ends.top === null) ends.top = positions[0] ?? ends.top;
  if (edge === 'bottom' || ends.bottom === null) ends.bottom = positions.at(-1) ?? ends.bottom;
  return positions;
}

/** The task's position straight after `lower` in the column, or at its top. It is kept if it is there already. */
export async function positionAfter(
  { ctx }: ProjectChange,
  task: Task,
  column: Column,
  lower: string | undefined,
): Promise<string> {
  const [next] = await ctx.db.rows<Pick<Task, 'position'>>(sql`
    select position from tasks where column_id = ${column.id} and position > ${lower ?? ''} and id <> ${task.id}
    order by position limit 1`);
  return positionBetween(lower, next?.position, task.columnId === column.id ? task.position : undefined);
}

type Place = Pick<Task, 'columnId' | 'position'>;

/** The task that has a position, if any, and the position after it. */
interface Surroundings {
  holderId: string | null;
  next: string | null;
}

const keyOf = ({ columnId, position }: Place): string => `${columnId} ${position}`;
const surroundingsIn = ({ ctx }: ProjectChange): Map<string, Surroundings> =>
  ctx.memo('surroundings', () => new Map<string, Surroundings>());

/** Reads in one statement what `reclaimPosition` would otherwise read for each place. */
export async function readPlaces(change: ProjectChange, places: Place[]): Promise<void> {
  const known = surroundingsIn(change);
  const unknown = places.filter((place) => !known.has(keyOf(place)));
  if (unknown.length === 0) return;
  const rows = await change.ctx.db.rows<Place & Surroundings>(sql`
    select asked.*,
      (select t.id from tasks t where t.column_id = "columnId" and t.position = asked.position limit 1) as "holderId",
      (select min(t.position) from tasks t where t.column_id = "columnId" and t.position > asked.position) as next
    from jsonb_to_recordset(${JSON.stringify(unknown)}) as asked ("columnId" uuid, position text)`);
  for (const row of rows) known.set(keyOf(row), row);
}

/** `wanted`, or straight after it if another task has taken it since. */
export async function reclaimPosition(
  change: ProjectChange,
  task: Pick<Task, 'id'>,
  column: Column,
  wanted: string,
): Promise<string> {
  const place = { columnId: column.id, position: wanted };
  await readPlaces(change, [place]);
  const { holderId, next } = found(surroundingsIn(change).get(keyOf(place)));
  // Those that this step has handed out are not in the database yet.
  const given = change.ctx.memo(`given in ${column.id}`, (): string[] => []);
  const isFree = (holderId ?? task.id) === task.id && !given.includes(wanted);
  const position = isFree ? wanted : positionBetween(wanted, leastAbove(wanted, [...given, next ?? '']));
  given.push(position);
  return position;
}

function leastAbove(lower: string, positions: Iterable<string>): string | undefined {
  let least: string | undefined;
  for (const each of positions) if (each > lower && (!least || each < least)) least = each;
  return least;
}
