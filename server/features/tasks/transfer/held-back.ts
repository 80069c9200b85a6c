// An undo shows no preview, so it must lose nothing that was done since the move, and take nothing from the target.
import { difference, groupBy } from 'es-toolkit';
import { found } from '#platform/errors';
import { arrivalOf, type Counterparts, isSameColumn } from './counterparts.ts';
import type { Transfer } from './transfer.entity.ts';
import type { Traveller } from './transfer.queries.ts';

/**
 * Of the tasks that would return to one project, those that must stay. `transfers` has those that came from it, by id,
 * and `madeIds` those that the move itself made, which its undo has put in the trash.
 */
export function idsHeldBack(
  tasks: Traveller[],
  transfers: Map<string, Transfer>,
  madeIds: Set<string>,
  counterparts: Counterparts,
): Set<string> {
  const held = new Set(
    tasks.filter((task) => {
      const transfer = transfers.get(task.id);
      return transfer
        ? wouldLoseAnEdit(task, transfer, counterparts)
        : !(task.trashedAt && madeIds.has(task.id));
    }),
  );
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const byParent = groupBy(tasks, ({ parentId }) => parentId ?? 'none');
  // A tree stays whole. The loop goes on into what it adds.
  for (const { id, parentId } of held) {
    const parent = parentId && byId.get(parentId);
    if (parent) held.add(parent);
    for (const child of byParent[id] ?? []) held.add(child);
  }
  return new Set(Array.from(held, ({ id }) => id));
}

function wouldLoseAnEdit(task: Traveller, { after }: Transfer, counterparts: Counterparts): boolean {
  const { columnsById, labelsById } = counterparts;
  const arrival = arrivalOf(task, counterparts);
  const { from, to } = found(columnsById.get(task.columnId));
  return (
    (['assigneeId', 'parentId'] as const).some(
      (field) => task[field] !== after[field] && task[field] !== arrival[field],
    ) ||
    (task.columnId !== after.columnId && !isSameColumn(from, to)) ||
    difference(task.labelIds, after.labelIds).some((id) => labelsById.has(id) && !labelsById.get(id))
  );
}
