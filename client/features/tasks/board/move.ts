import {
  describeEdit,
  expectedPosition,
  nameOf,
  patchTasks,
  readTask,
  settleTasks,
  theirValues,
} from '@/features/tasks/tasks/index.ts';
import { MoveTaskDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { announce } from '@/shared/undo/useUndo.ts';
import type { Card, Column } from './changes.ts';

/** Its `base` is the column that the card was in. */
type Move = Change<Pick<Card, 'columnId' | 'status'> & { afterId?: string }, string>;

const move = changeKind({
  name: 'task.move',
  operation: MoveTaskDocument,
  variables: ({ taskIds: [id = ''], detail: { columnId, afterId }, base }: Move) => ({
    id,
    columnId,
    afterId,
    fromColumnId: base || undefined,
  }),
  show({ taskIds, detail: { columnId, status, afterId }, madeAt }) {
    const after = afterId ? readTask(afterId) : null;
    const position = expectedPosition(madeAt, after?.position);
    patchTasks(taskIds, () => ({ columnId, status, position }));
  },
  settle: settleTasks,
  remedies: () =>
    Promise.resolve({
      // Its neighbour has moved on meanwhile, so the card goes to the top.
      recover: (change: Move, { fields }) =>
        fields.afterId ? [{ ...change, detail: { ...change.detail, afterId: undefined } }] : undefined,
      async theirs({ taskIds: [id = ''], detail: { columnId, status } }: Move) {
        const { theirs, base } = await theirValues([id], { columnId, status });
        return { theirs, base: base[id]?.columnId ?? '' };
      },
    }),
});

export const kinds = [move];

/** With no `after`, to the top. */
export function moveTask({ id, projectId }: Card, column: Column, after: Card | undefined): Promise<void> {
  const place = { columnId: column.id, status: column.status };
  return announce(
    enqueue(move, () => {
      const task = readTask(id, true);
      const verb = task?.columnId === column.id ? 'board.done.moved' : 'board.done.movedTo';
      return {
        detail: { ...place, afterId: after?.id },
        base: task?.columnId,
        label: t(verb, { name: nameOf(task), column: column.name }),
        text: describeEdit(place, projectId),
        taskIds: [id],
        slot: `${id},place`,
      };
    }),
  );
}
