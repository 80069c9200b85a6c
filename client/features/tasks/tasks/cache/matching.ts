import type {
  TaskFilter,
  TaskOrder,
  TaskOrderField,
  TaskSummaryFragment,
} from '@/shared/generated/graphql.ts';
import { sortKeyOf } from '@/shared/text.ts';
import { PRIORITIES, STATUSES } from '../enums.ts';

// The server's filters and orders again, so that a changed task takes its place without a round trip.

type Task = TaskSummaryFragment;

/** Leaves out `search`, which only the server can judge. */
export function matches(task: Task, filter: TaskFilter): boolean {
  const { projectId, columnId, archived, statuses, priorities, assigneeId, unassigned, dueFrom, dueTo } =
    filter;
  const { scheduledFrom, scheduledTo } = filter;
  const days = [task.startDate, task.dueDate];
  return [
    !projectId || task.projectId === projectId,
    !task.trashedAt,
    archived === 'INCLUDE' || task.archived === (archived === 'ONLY'),
    !columnId || task.columnId === columnId,
    !statuses || statuses.includes(task.status),
    !priorities || priorities.includes(task.priority),
    !assigneeId || task.assignee?.id === assigneeId,
    unassigned == null || unassigned === (task.assignee === null),
    !filter.labelIds || task.labels.some(({ id }) => filter.labelIds?.includes(id)),
    !filter.parentId || task.parent?.id === filter.parentId,
    filter.due !== 'NONE' || task.dueDate === null,
    !dueFrom || (task.dueDate !== null && task.dueDate >= dueFrom),
    !dueTo || (task.dueDate !== null && task.dueDate <= dueTo),
    !scheduledFrom || days.some((day) => day !== null && day >= scheduledFrom),
    !scheduledTo || days.some((day) => day !== null && day <= scheduledTo),
  ].every(Boolean);
}

export type ReadTask = <Name extends keyof Task>(name: Name) => Task[Name];

const SORT_KEYS: Record<TaskOrderField, (read: ReadTask, descending: boolean) => string | number> = {
  CREATED_AT: (read) => read('createdAt'),
  UPDATED_AT: (read) => read('updatedAt'),
  TITLE: (read) => sortKeyOf(read('title')),
  POSITION: (read) => read('position'),
  STATUS: (read) => STATUSES.indexOf(read('status')),
  PRIORITY: (read) => PRIORITIES.indexOf(read('priority')),
  DUE_DATE: (read, descending) => read('dueDate') ?? (descending ? '' : 'never'),
};

/** Where a task stands in an order. */
export type Rank = [key: string | number, id: string];

export const rankOf = (read: ReadTask, { field, direction }: TaskOrder): Rank => [
  SORT_KEYS[field](read, direction === 'DESC'),
  read('id'),
];

export function comesBefore(a: Rank, b: Rank, { direction }: TaskOrder): boolean {
  const [[key, id], [laterKey, laterId]] = direction === 'DESC' ? [b, a] : [a, b];
  return key === laterKey ? id < laterId : key < laterKey;
}
