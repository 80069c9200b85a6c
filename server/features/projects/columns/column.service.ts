import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { ifTaken } from '#platform/database/unique';
import { positionAmong } from '#platform/edits/position';
import { ensure, found, idInUse, invalid } from '#platform/errors';
import { parse } from '#platform/validation';
import { changeProject } from '#features/projects/projects';
import {
  addColumn,
  changeColumn,
  type ChangedColumn,
  columnsIn,
  ensureMayArrange,
  isLastOfStatus,
} from './column.changes.ts';
import { columnCreateInput, columnMoveInput, columnUpdateInput } from './column.inputs.ts';
import type { Status } from './status.ts';

export const MAX_COLUMNS = 30;

function ensureCancellable(status: Status): void {
  ensure(status === 'done', () => invalid({ cancelled: 'is only for a column of done' }));
}

/** It goes after the last column of its status. A repeat with the same `id` returns the first one. */
export function createColumn(
  ctx: Context,
  projectId: string,
  input: z.input<typeof columnCreateInput>,
): Promise<ChangedColumn> {
  const { name, status, cancelled = false, wipLimit = null, ...given } = parse(columnCreateInput, input);
  if (cancelled) ensureCancellable(status);
  const id = given.id ?? newId();
  return changeProject(ctx, projectId, async (change) => {
    ensureMayArrange(change);
    const columns = await columnsIn(change);
    const existing = columns.find((column) => column.id === id);
    if (existing) return { column: existing };
    ensure(columns.length < MAX_COLUMNS, () =>
      invalid({ projectId: `can have at most ${MAX_COLUMNS} columns` }),
    );
    const position = found(
      positionAmong(columns, { id }, columns.findLast((column) => column.status === status)?.id),
    );
    const fields = {
      id,
      projectId: change.project.id,
      name,
      status,
      cancelled,
      position,
      wipLimit,
      trashedAt: null,
    };
    return { column: await addColumn(change, fields) };
  }).catch(ifTaken(idInUse));
}

export function updateColumn(
  ctx: Context,
  id: string,
  input: z.input<typeof columnUpdateInput>,
): Promise<ChangedColumn> {
  const fields = parse(columnUpdateInput, input);
  return changeColumn(ctx, id, async (change, column) => {
    if (fields.cancelled) {
      ensureCancellable(column.status);
      ensure(!(await isLastOfStatus(change, column)), () =>
        invalid({ cancelled: 'would leave no column for completed tasks' }),
      );
    }
    change.record.update('column.updated', column, fields);
  });
}

export function moveColumn(
  ctx: Context,
  id: string,
  input: z.input<typeof columnMoveInput>,
): Promise<ChangedColumn> {
  const { afterId } = parse(columnMoveInput, input);
  return changeColumn(ctx, id, async (change, column) => {
    const position = positionAmong(await columnsIn(change), column, afterId);
    ensure(position !== undefined, () => invalid({ afterId: 'is not another column of this project' }));
    change.record.update('column.moved', column, { position });
  });
}
