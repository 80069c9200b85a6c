import { generateNKeysBetween } from 'fractional-indexing';
import { sql } from '#platform/database/sql';
import { positionBetween } from '#platform/edits/position';
import { ensure, invalid } from '#platform/errors';
import { type Column, columnsIn, firstColumnOf, type Status } from '#features/projects/columns';
import type { ProjectChange } from '#features/projects/projects';
import type { Task } from '../task.entity.ts';

// Archived and deleted tasks keep their positions here, so that each comes back to where it was.

export type Edge = 'top' | 'bottom';

/** The column that is named, or else the status's first. */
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

/** `wanted`, or straight after it if another task has taken it since. A change reads each column's positions once. */
export async function reclaimPosition(
  { ctx }: ProjectChange,
  task: Task,
  column: Column,
  wanted: string,
): Promise<string> {
  const holders = await ctx.memo(`positions in ${column.id}`, async () => {
    const rows = await ctx.db.rows<Pick<Task, 'id' | 'position'>>(
      sql`select id, position from tasks where column_id = ${column.id}`,
    );
    return new Map(rows.map(({ id, position }) => [position, id]));
  });
  const isFree = (holders.get(wanted) ?? task.id) === task.id;
  const position = isFree ? wanted : positionBetween(wanted, leastAbove(wanted, holders.keys()));
  holders.set(position, task.id);
  return position;
}

function leastAbove(lower: string, positions: Iterable<string>): string | undefined {
  let least: string | undefined;
  for (const each of positions) if (each > lower && (!least || each < least)) least = each;
  return least;
}
