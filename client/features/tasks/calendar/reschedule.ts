import { updateTask } from '@/features/tasks/tasks/index.ts';
import { addDays, daysBetween } from '@/shared/dates.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { earlierOf } from './days.ts';

type Dates = Pick<Task, 'startDate' | 'dueDate'>;

/** Sends only the dates that differ, as one change that can be undone. */
export async function reschedule(task: Task, { startDate, dueDate }: Dates): Promise<void> {
  const edit = {
    ...(startDate !== task.startDate && { startDate }),
    ...(dueDate !== task.dueDate && { dueDate }),
  };
  if (Object.keys(edit).length > 0) await updateTask(task.id, edit);
}

/** The start date moves along, so that the task keeps its length. */
export async function makeDueOn(task: Task, day: string): Promise<void> {
  if (day === task.dueDate) return;
  const shift = daysBetween(task.dueDate ?? day, day);
  await reschedule(task, {
    startDate: task.startDate && earlierOf(addDays(task.startDate, shift), day),
    dueDate: day,
  });
}
