import { pick } from 'es-toolkit';
import { unticked } from '#common/markdown/index';
import { addDays, daysBetween, todayOf } from '#platform/calendar';
import { found } from '#platform/errors';
import { type ProjectChange, reactions } from '#features/projects/projects';
import { REPEATED_FIELDS } from '../fields/parts.ts';
import type { Task } from '../task.entity.ts';
import { ifAssignable } from '../writing/assignee.ts';
import { outlineIn, takenTask } from '../writing/change-tasks.ts';
import { addTasks } from '../writing/task.changes.ts';
import { nextOccurrence } from './next-date.ts';

/** The next task is part of the change that completes this one, so one undo takes back both. */
export const repeatOnCompletion = reactions.add(async (change, { type, subjectId, before, after }) => {
  if (!type.startsWith('task.') || !before || after.status !== 'done') return;
  const task = found(takenTask(change, subjectId));
  if (!task.recurrence || task.trashedAt || (await hasSuccessor(change, task))) return;

  const today = todayOf(change.ctx);
  const dueDate = task.dueDate ?? today;
  const next = nextOccurrence({ recurrence: task.recurrence, dueDate, seriesStart: task.seriesStart }, today);
  if (!next) return;

  const fields = {
    ...pick(task, REPEATED_FIELDS),
    ...pick(next, ['dueDate', 'recurrence']),
    assigneeId: await ifAssignable(change, task.assigneeId),
    description: task.description && unticked(task.description),
    startDate: task.startDate && addDays(next.dueDate, Math.min(daysBetween(dueDate, task.startDate), 0)),
  };
  const successor = found((await addTasks(change, [fields]))[0]);
  successor.seriesStart = next.seriesStart;
  task.nextTaskId = successor.id;
});

async function hasSuccessor(change: ProjectChange, { nextTaskId }: Task): Promise<boolean> {
  return Boolean(nextTaskId && (await outlineIn(change, nextTaskId))?.trashedAt === null);
}
