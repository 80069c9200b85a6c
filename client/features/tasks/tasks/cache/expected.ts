// Draws into the cache what a change that waits will make of tasks.
import { cache } from '@/shared/api/cache.ts';
import type { TaskStateFragment, TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { placeTasks, readTask, receiveTasks, writeTask } from './lists.ts';

export function patchTasks(ids: string[], fields: (task: Task) => Partial<Task>): void {
  for (const id of ids) {
    const before = readTask(id);
    if (!before) continue;
    const after = { ...before, ...fields(before) };
    writeTask(after);
    countAtParent(before, -1);
    countAtParent(after, 1);
  }
  placeTasks(ids);
}

export function showNewTasks(tasks: (Task & Pick<TaskStateFragment, 'description'>)[]): void {
  receiveTasks(
    tasks.map(({ parent, ...task }) => ({
      ...task,
      parent: parent && (readTask(parent.id) ?? { ...parent, subtaskProgress: null }),
    })),
  );
  for (const task of tasks) countAtParent(task, 1);
}

function countAtParent({ parent, status, trashedAt, archived }: Task, sign: 1 | -1): void {
  if (!parent || trashedAt || archived) return;
  const { done = 0, total = 0 } = readTask(parent.id)?.subtaskProgress ?? {};
  const progress = {
    __typename: 'SubtaskProgress',
    done: status === 'DONE' ? done + sign : done,
    total: total + sign,
  };
  cache.modify({
    id: `Task:${parent.id}`,
    fields: { subtaskProgress: () => (progress.total > 0 ? progress : null) },
  });
}
