import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { defineLoader, loadChildren, PARENT_ID } from '#platform/loaders';
import { Column } from './column.entity.ts';

const selected = columnsOf(Column, 'c');

/** Checks no rights, and finds deleted columns too. */
export const loadColumn = defineLoader<Column>(
  (ids) => sql`select ${selected} from board_columns c where c.id = any(${ids})`,
);

/** In board order. */
export const loadColumns = (ctx: Context, projectId: string): Promise<Column[]> =>
  loadChildren(
    ctx,
    projectId,
    sql`
    select ${selected} from board_columns c
    where c.project_id = ${PARENT_ID} and c.trashed_at is null order by c.position, c.id`,
  );
