import { apollo, type Delivery } from '@/shared/api/apollo.ts';
import { post } from '@/shared/api/transport.ts';
import { TaskDocument, type TaskQuery, type TaskUpdateInput } from '@/shared/generated/graphql.ts';
import { receiveTasks } from '../cache/lists.ts';
import { baseOf, replacedBy, type TaskEdit } from './edit.ts';
import { describeEdit } from './words.ts';

const MAX_NAMED = 10;

/** The outbox waits for this, so it must fail rather than wait for a connection. */
const AT_ONCE: Delivery = { deliver: post };

/** What the server has for the fields of an edit: in words, and as the `base` of an update. */
export async function theirValues(
  taskIds: string[],
  edit: TaskEdit,
): Promise<{ theirs: string; base: Record<string, TaskUpdateInput> }> {
  const tasks = await Promise.all(taskIds.slice(0, MAX_NAMED).map(read));
  receiveTasks(tasks);
  const lines = tasks.map((task) => {
    const values = describeEdit(replacedBy(edit, task), task.projectId);
    return taskIds.length > 1 ? `${task.identifier} · ${values}` : values;
  });
  return {
    theirs: [...lines, ...(taskIds.length > MAX_NAMED ? ['…'] : [])].join('\n'),
    base: baseOf(edit, tasks),
  };
}

/** Not through the cache, which would lay the waiting edit over the reply. */
async function read(id: string): Promise<TaskQuery['task']> {
  return (
    await apollo.query({ query: TaskDocument, variables: { id }, fetchPolicy: 'no-cache', context: AT_ONCE })
  ).data.task;
}
