// An edit that waited, as in an outbox, may reach a task that has since gone to another project.
import { columnsIn, loadColumn } from '#features/projects/columns';
import { loadLabelsById } from '#features/projects/labels';
import type { ProjectChange } from '#features/projects/projects';
import { ensureNoClash, lateEdits, type Task, type TaskEdit } from '#features/tasks/tasks';
import { columnLike, labelsLike, loadInsiders } from './counterparts.ts';
import { loadDeparture } from './transfer.queries.ts';

/** The columns and labels that it names map as the task's own did. */
export const adaptToTransfer = lateEdits.add(async (change, task, { edit, seen }) => {
  const seenHere = await withOwnColumn(change, task, seen);
  // Whoever chose the assignee did not mean to let them into this project, and is asked.
  const isForAnother = seenHere.columnId !== seen.columnId;
  if (
    isForAnother &&
    edit.assigneeId &&
    !(await loadInsiders(change.ctx, task.projectId)).has(edit.assigneeId)
  )
    ensureNoClash(['assigneeId']);

  const adapted = await withOwnColumn(change, task, edit);
  for (const field of ['addLabelIds', 'removeLabelIds'] as const) {
    if (edit[field]) adapted[field] = await ownLabels(change, task, edit[field]);
  }
  return { edit: adapted, seen: seenHere };
});

const hasLeft = async ({ ctx }: ProjectChange, task: Task, projectId: string): Promise<boolean> =>
  projectId !== task.projectId && (await loadDeparture(ctx, task.id, projectId)) !== undefined;

async function withOwnColumn(change: ProjectChange, task: Task, values: TaskEdit): Promise<TaskEdit> {
  const { columnId = task.columnId, status } = values;
  const isOwn = columnId === task.columnId || (await columnsIn(change)).some(({ id }) => id === columnId);
  const named = isOwn ? undefined : await loadColumn(change.ctx, columnId);
  if (!named || !(await hasLeft(change, task, named.projectId))) return { ...values };
  const column = columnLike(named, await columnsIn(change));
  return { ...values, columnId: column.id, ...(status && { status: column.status }) };
}

/** One without a namesake keeps its id, and so is refused with a reason. */
async function ownLabels(change: ProjectChange, task: Task, ids: string[]): Promise<string[]> {
  const former: string[] = [];
  for (const { id, projectId } of await loadLabelsById(change.ctx, ids))
    if (await hasLeft(change, task, projectId)) former.push(id);
  if (former.length === 0) return ids;
  const namesakes = await labelsLike(change.ctx, former, task.projectId);
  return ids.map((id) => namesakes.get(id)?.id ?? id);
}
