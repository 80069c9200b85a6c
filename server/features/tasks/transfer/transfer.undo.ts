import { groupBy, union, xor } from 'es-toolkit';
import { found } from '#platform/errors';
import { loadColumn } from '#features/projects/columns';
import type { ProjectChange, Steps } from '#features/projects/projects';
import { ifAssignable, loadOutline } from '#features/tasks/tasks';
import {
  type Arrival,
  arrivalOf,
  columnLike,
  type Counterparts,
  labelsLike,
  loadCounterparts,
} from './counterparts.ts';
import { idsHeldBack } from './held-back.ts';
import { ensureMayTransfer, moveTasks } from './transfer.changes.ts';
import type { Transfer } from './transfer.entity.ts';
import { readIdsMadeBy, readTransfersOf, readWithSubtasks, type Traveller } from './transfer.queries.ts';

/**
 * Takes back the moves of a change, whose projects `steps` has locked. Returns the ids of the tasks that stay, as they
 * have since been deleted or moved on, or could not return without a loss.
 */
export async function reverseTransfers(steps: Steps, changeId: string): Promise<string[]> {
  const { ctx } = steps;
  const transfers = await readTransfersOf(ctx, changeId);
  // A project may have been purged since.
  const possible = transfers.filter(({ sourceId, targetId }) => sourceId && targetId);
  await ensureMayTransfer(
    steps,
    transfers.flatMap(({ sourceId, targetId }) => [sourceId, targetId]).filter((id) => id !== null),
  );
  const madeIds = await readIdsMadeBy(ctx, changeId);
  for (const [sourceId, own] of Object.entries(groupBy(possible, ({ sourceId }) => found(sourceId))))
    await returnTo(steps, sourceId, own, madeIds);

  const now = await Promise.all(transfers.map(({ taskId }) => loadOutline(ctx, taskId)));
  return transfers
    .filter(({ sourceId }, index) => now[index]?.projectId !== sourceId)
    .map(({ taskId }) => taskId);
}

async function returnTo(
  steps: Steps,
  sourceId: string,
  transfers: Transfer[],
  madeIds: Set<string>,
): Promise<void> {
  const { ctx, step } = steps;
  const now = await Promise.all(transfers.map(({ taskId }) => loadOutline(ctx, taskId)));
  const ids = transfers
    .filter(({ targetId }, index) => now[index]?.projectId === targetId && !now[index].trashedAt)
    .map(({ taskId }) => taskId);
  const tasks = await readWithSubtasks(ctx, ids);
  const counterparts = await loadCounterparts(ctx, tasks, sourceId);
  const byTask = new Map(transfers.map((transfer) => [transfer.taskId, transfer]));
  const heldBack = idsHeldBack(tasks, byTask, madeIds, counterparts);
  const returning = tasks.filter(({ id }) => !heldBack.has(id));

  const moves = await step(sourceId, (change) =>
    Promise.all(
      returning.map(async (task) => {
        const transfer = byTask.get(task.id);
        const restored = transfer && (await restoredValues(change, task, transfer, counterparts));
        return { task, arrival: { ...arrivalOf(task, counterparts), ...restored } };
      }),
    ),
  );
  await moveTasks(steps, moves, sourceId, { isUndo: transfers.some(({ isUndo }) => !isUndo) });
}

/** The task gets its number back, and each value that nobody has changed since. The others map as in any move. */
async function restoredValues(
  change: ProjectChange,
  task: Traveller,
  { before, after, isUndo }: Transfer,
  counterparts: Counterparts,
): Promise<Partial<Arrival>> {
  const { columns } = counterparts;
  const column =
    columns.find(({ id }) => id === before.columnId) ??
    columnLike(found(await loadColumn(change.ctx, before.columnId)), columns);
  // An undo gives back the access that the move took. A redo is a move, and gives none.
  const mayLetIn = !isUndo || counterparts.insiders.has(before.assigneeId ?? '');
  const wasDetached = before.parentId && !after.parentId && !task.parentId;
  const [assigneeId, parent] = await Promise.all([
    ifAssignable(change, mayLetIn ? before.assigneeId : null),
    wasDetached ? loadOutline(change.ctx, found(before.parentId)) : undefined,
  ]);
  const isRelabelled = xor(task.labelIds, after.labelIds).length > 0;

  return {
    number: before.number,
    madeElsewhere: before.madeElsewhere,
    labelIds: isRelabelled
      ? union(arrivalOf(task, counterparts).labelIds, await labelsLostOnTheWay(change, task, before.labelIds))
      : before.labelIds,
    ...(task.columnId === after.columnId && {
      column,
      position: before.position,
      completedAt: before.completedAt,
    }),
    ...(task.assigneeId === after.assigneeId && { assigneeId }),
    // No task of this project can be a subtask of one that is away, so this closes no circle.
    ...(parent?.projectId === change.project.id && { parentId: parent.id }),
  };
}

async function labelsLostOnTheWay({ ctx }: ProjectChange, task: Traveller, ids: string[]): Promise<string[]> {
  const namesakes = await labelsLike(ctx, ids, task.projectId);
  return ids.filter((id) => !namesakes.get(id));
}
