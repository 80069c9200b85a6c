import { omit, pick, sortBy } from 'es-toolkit';
import { usualColumn } from '#common/columns';
import {
  type NewTaskInput,
  type TaskLabelFragment,
  type TaskStateFragment,
  type TaskSummaryFragment as Task,
  type TaskUpdateInput,
} from '@/shared/generated/graphql.ts';
import { sortKeyOf } from '@/shared/text.ts';
import { columnsOf } from '../fields/columns.ts';

/** The fields that a person sets, as the interface shows them. */
export type TaskFields = Pick<
  TaskStateFragment,
  'title' | 'description' | 'status' | 'priority' | 'assignee' | 'dueDate'
> &
  Partial<Pick<Task, Exclude<keyof NewTaskInput & keyof Task, 'id'> | 'labels' | 'parent'>>;

/** Labels are put on and taken off one by one, so that two people's edits merge. */
export type TaskEdit = Partial<Omit<TaskFields, 'labels' | 'title' | 'description'>> & {
  archived?: boolean;
  addLabel?: TaskLabelFragment;
  removeLabel?: TaskLabelFragment;
};

export function inputOf({
  assignee,
  parent,
  labels,
  addLabel,
  removeLabel,
  ...fields
}: TaskEdit & Partial<TaskFields>): TaskUpdateInput {
  return {
    ...fields,
    assigneeId: assignee && assignee.id,
    parentId: parent && parent.id,
    labelIds: labels?.map(({ id }) => id),
    addLabelIds: addLabel && [addLabel.id],
    removeLabelIds: removeLabel && [removeLabel.id],
  };
}

/** The values of the task that the edit replaces. A new task may not know its column yet. */
export function replacedBy(edit: TaskEdit, task: Task): TaskEdit {
  const fields = Object.keys(omit(edit, ['addLabel', 'removeLabel'])) as (keyof TaskEdit & keyof Task)[];
  return pick(
    task,
    fields.filter((field) => task[field] !== ''),
  );
}

/** With an assignee goes the column, by which the server can tell that they were chosen for another project. */
export function baseOf(edit: TaskEdit, tasks: Task[]): Record<string, TaskUpdateInput> {
  const fields = edit.assignee ? { columnId: undefined, ...edit } : edit;
  return Object.fromEntries(tasks.map((task) => [task.id, inputOf(replacedBy(fields, task))]));
}

/**
 * Sorts straight after a neighbour's position, or at the top, until the server has chosen the real one.
 * Of the tasks that are put in one place, the latest comes first.
 */
export const expectedPosition = (madeAt: string, after = ''): string =>
  `${after} ${2e13 - Date.parse(madeAt)}`;

/** Where the server will put a task that gets this status or column. */
export const expectedPlace = (
  projectId: string,
  { status, columnId }: TaskEdit,
  madeAt: string,
): Pick<Task, 'columnId' | 'position'> => ({
  columnId: columnId ?? usualColumn(columnsOf(projectId), status)?.id ?? '',
  position: expectedPosition(madeAt),
});

/** What the server will make of the edit. */
export function expectedFields(task: Task, edit: TaskEdit, madeAt: string): Partial<Task> {
  const { addLabel, removeLabel, columnId, status, dueDate, startDate = task.startDate } = edit;
  const isMoved = columnId ? columnId !== task.columnId : status && status !== task.status;
  const labels = task.labels.filter(({ id }) => id !== addLabel?.id && id !== removeLabel?.id);
  return {
    ...edit,
    updatedAt: madeAt,
    labels: addLabel ? sortBy([...labels, addLabel], [({ name }) => sortKeyOf(name)]) : labels,
    ...(dueDate && startDate && startDate > dueDate && { startDate: dueDate }),
    ...(isMoved && expectedPlace(task.projectId, edit, madeAt)),
  };
}
