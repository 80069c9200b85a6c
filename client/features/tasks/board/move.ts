import {
  describeEdit,
  expectedFields,
  expectedPosition,
  inputOf,
  nameOf,
  patchTasks,
  readTask,
  replacedBy,
  settleTasks,
  type TaskEdit,
  theirValues,
} from '@/features/tasks/tasks/index.ts';
import { MoveTaskDocument, type TaskUpdateInput } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { announce } from '@/shared/undo/useUndo.ts';
import type { Card, Column } from './changes.ts';

/** `edit` takes the card into another swimlane. Its `base` is the column that the card was in, with what the edit replaces. */
type Move = Change<
  Pick<Card, 'columnId' | 'status'> & { afterId?: string; edit?: TaskEdit },
  TaskUpdateInput
>;

const move = changeKind({
  name: 'task.move',
  operation: MoveTaskDocument,
  variables: ({ taskIds: [id = ''], detail: { columnId, afterId, edit }, base }: Move) => ({
    id,
    columnId,
    afterId,
    fromColumnId: base?.columnId,
    ...(edit && { input: inputOf(edit), seen: base }),
  }),
  show({ taskIds, detail: { columnId, status, afterId, edit }, madeAt }) {
    const after = afterId ? readTask(afterId) : null;
    const position = expectedPosition(madeAt, after?.position);
    patchTasks(taskIds, (task) => ({
      ...(edit && expectedFields(task, edit, madeAt)),
      columnId,
      status,
      position,
    }));
  },
  settle: settleTasks,
  remedies: () =>
    Promise.resolve({
      // Its neighbour has moved on meanwhile, so the card goes to the top.
      recover: (change: Move, { fields }) =>
        fields.afterId ? [{ ...change, detail: { ...change.detail, afterId: undefined } }] : undefined,
      async theirs({ taskIds: [id = ''], detail: { columnId, status, edit } }: Move) {
        const { theirs, base } = await theirValues([id], { ...edit, columnId, status });
        return { theirs, base: base[id] ?? {} };
      },
    }),
});

export const kinds = [move];

/** With no `after`, to the top. */
export function moveTask(
  { id, projectId }: Card,
  column: Column,
  after: Card | undefined,
  edit?: TaskEdit,
): Promise<void> {
  const place = { columnId: column.id, status: column.status };
  return announce(
    enqueue(move, () => {
      const task = readTask(id, true);
      const verb = task?.columnId === column.id ? 'board.done.moved' : 'board.done.movedTo';
      return {
        detail: { ...place, afterId: after?.id, edit },
        base: task ? inputOf(replacedBy({ ...edit, columnId: column.id }, task)) : undefined,
        label: t(verb, { name: nameOf(task), column: column.name }),
        text: describeEdit({ ...place, ...edit }, projectId),
        taskIds: [id],
        slot: edit ? undefined : `${id},place`,
      };
    }),
  );
}
