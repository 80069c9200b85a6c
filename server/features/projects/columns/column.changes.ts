import { sortBy } from 'es-toolkit';
import { heirOf, usualColumn } from '#common/columns';
import type { Context } from '#platform/context';
import { storedColumnsOf } from '#platform/database/columns';
import { entityOf } from '#platform/database/entities';
import { sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { type Changed, changeProject, type ProjectChange, projectPolicy } from '#features/projects/projects';
import { Column } from './column.entity.ts';
import { loadColumn } from './column.queries.ts';
import type { Status } from './status.ts';

export type ChangedColumn = Changed<{ column: Column }>;

const STORED = storedColumnsOf(Column, 'c');

/** For a change's `readAhead`. */
export const readColumns = (ctx: Context, projectId: string): Promise<Column[]> =>
  ctx.memo(STORED, () =>
    ctx.db.rows<Column>(sql`select ${STORED} from board_columns c where c.project_id = ${projectId}`),
  );

const allColumnsIn = ({ ctx, em, project }: ProjectChange): Promise<Column[]> =>
  ctx.memo(Column, async () => (await readColumns(ctx, project.id)).map((row) => entityOf(em, Column, row)));

export async function addColumn(change: ProjectChange, fields: Column): Promise<Column> {
  const all = await allColumnsIn(change);
  const column = change.record.create('column.created', Column, fields);
  all.push(column);
  return column;
}

/** The columns that a change works on, in order, with what it has done to them so far. */
export async function columnsIn(change: ProjectChange): Promise<Column[]> {
  const all = await allColumnsIn(change);
  return sortBy(
    all.filter(({ trashedAt }) => !trashedAt),
    ['position', 'id'],
  );
}

export async function firstColumnOf(change: ProjectChange, status: Status): Promise<Column> {
  return found(usualColumn(await columnsIn(change), status));
}

/** Where a task of this status goes back to: the column that it was in, or another of its kind if that is deleted. */
export async function columnOrHeir(change: ProjectChange, id: string, status: Status): Promise<Column> {
  const former = (await allColumnsIn(change)).find((column) => column.id === id);
  if (former && !former.trashedAt) return former;
  return found(
    heirOf({ status, cancelled: status === 'done' && former?.cancelled }, await columnsIn(change)),
  );
}

/** Each status keeps a column that is not cancelled, so that finishing a task can never cancel it. */
export async function isLastOfStatus(change: ProjectChange, column: Column): Promise<boolean> {
  const others = (await columnsIn(change)).filter(({ id }) => id !== column.id);
  return !usualColumn(others, column.status);
}

export function ensureMayArrange({ standing }: ProjectChange): void {
  ensure(projectPolicy.canRead(standing), notFound);
  ensure(projectPolicy.canAdminister(standing));
}

/** Runs `work` as a change to the column's project, for someone who may arrange its columns. */
export async function changeColumn(
  ctx: Context,
  id: string,
  work: (change: ProjectChange, column: Column) => unknown,
): Promise<ChangedColumn> {
  const stored = found(await loadColumn(ctx, id));
  return changeProject(ctx, stored.projectId, async (change) => {
    ensureMayArrange(change);
    const column = found((await columnsIn(change)).find((each) => each.id === stored.id));
    await work(change, column);
    return { column };
  });
}
