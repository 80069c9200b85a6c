import { groupBy } from 'es-toolkit';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';

/** A task, or only the name of a `parent` that is not among the tasks. */
export type Row = { id: string; depth: number } & (
  { task: Task } | { task?: undefined; parent: NonNullable<Task['parent']> }
);

const parentOf = ({ parent }: Task): Task['parent'] => (parent?.trashedAt ? null : parent);

export const flat = (tasks: Task[]): Row[] => tasks.map((task) => ({ id: task.id, task, depth: 0 }));

/** Puts subtasks under their parent, in their own order. A parent that is elsewhere is named where its first subtask would be. */
export function nested(tasks: Task[]): Row[] {
  const children = groupBy(tasks, (task) => parentOf(task)?.id ?? '');
  const ids = new Set(tasks.map(({ id }) => id));
  const placed = new Set<string>();
  const rows: Row[] = [];

  function add(row: Row): void {
    if (placed.has(row.id)) return;
    placed.add(row.id);
    rows.push(row);
    for (const task of children[row.id] ?? []) add({ id: task.id, task, depth: row.depth + 1 });
  }

  for (const task of tasks) {
    const parent = parentOf(task);
    if (!parent) add({ id: task.id, task, depth: 0 });
    else if (!ids.has(parent.id)) add({ id: parent.id, parent, depth: 0 });
  }
  // Edits that the server has yet to refuse can make a circle.
  flat(tasks).forEach(add);
  return rows;
}
