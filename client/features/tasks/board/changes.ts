import type { Reference } from '@apollo/client/core';
import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import { refetchActive, staleLists } from '@/shared/api/staleness.ts';
import {
  type BoardColumnFragment,
  type ColumnCreateInput,
  type ColumnUpdateInput,
  CreateColumnDocument,
  DeleteColumnDocument,
  MoveColumnDocument,
  type TaskSummaryFragment,
  UpdateColumnDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

export type Column = BoardColumnFragment;
export type Card = TaskSummaryFragment;

const refetchColumns = (): Promise<void> => refetchActive((name) => name === 'Board');

export async function createColumn(input: ColumnCreateInput): Promise<void> {
  await undoable(t('board.done.columnAdded', { name: input.name }), change(CreateColumnDocument, { input }));
  await refetchColumns();
}

export function updateColumn({ id, name }: Column, input: ColumnUpdateInput): Promise<unknown> {
  return undoable(t('board.done.columnUpdated', { name }), change(UpdateColumnDocument, { id, input }));
}

export function moveColumn(
  projectId: string,
  { id, name }: Column,
  after: Column | undefined,
): Promise<unknown> {
  function columns(stored: readonly Reference[] | Reference): Reference[] {
    const others = [stored].flat().filter(({ __ref }) => __ref !== `Column:${id}`);
    return others.toSpliced(others.findIndex(({ __ref }) => __ref === `Column:${after?.id}`) + 1, 0, {
      __ref: `Column:${id}`,
    });
  }
  const reorder = (): unknown => cache.modify({ id: `Project:${projectId}`, fields: { columns } });
  const sent = change(
    MoveColumnDocument,
    { id, afterId: after?.id },
    { optimistic: reorder, update: reorder },
  );
  return undoable(t('board.done.columnUpdated', { name }), sent);
}

export async function deleteColumn({ id, name }: Column, moveToId?: string): Promise<void> {
  await undoable(t('board.done.columnDeleted', { name }), change(DeleteColumnDocument, { id, moveToId }));
  await refetchColumns();
  staleLists.mark();
}
