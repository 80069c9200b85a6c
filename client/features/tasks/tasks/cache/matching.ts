import type { TaskFilter, TaskOrder, TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { CONDITIONS, SORT_KEYS } from '../fields/parts.ts';
import type { ReadTask } from '../fields/taskField.ts';

/** Leaves out `search`, which only the server can judge. */
export function matches(task: TaskSummaryFragment, { search, archived, ...others }: TaskFilter): boolean {
  return (
    !task.trashedAt &&
    Object.entries({ archived: archived ?? 'EXCLUDE', ...others }).every(
      ([name, value]) => value == null || CONDITIONS[name as keyof typeof CONDITIONS](task, value as never),
    )
  );
}

/** Where a task stands in an order. */
export type Rank = [key: string | number, id: string];

export const rankOf = (read: ReadTask, { field, direction }: TaskOrder): Rank => [
  SORT_KEYS[field](read, direction === 'DESC'),
  read('id'),
];

export const inOrder =
  (orderBy: TaskOrder) =>
  (a: Rank, b: Rank): number =>
    comesBefore(a, b, orderBy) ? -1 : 1;

export function comesBefore(a: Rank, b: Rank, { direction }: TaskOrder): boolean {
  const [[key, id], [laterKey, laterId]] = direction === 'DESC' ? [b, a] : [a, b];
  return key === laterKey ? id < laterId : key < laterKey;
}
