import { apollo, type Delivery } from '@/shared/api/apollo.ts';
import { post } from '@/shared/api/transport.ts';
import { TaskDocument } from '@/shared/generated/graphql.ts';
import { receiveTasks } from '../cache/lists.ts';
import { replacedBy, type TaskEdit } from './edit.ts';
import { describeEdit } from './words.ts';

const MAX_NAMED = 10;

/** The outbox waits for this, so it must fail rather than wait for a connection. */
const AT_ONCE: Delivery = { deliver: post };

/** What the server has for the fields of an edit, in words. */
export async function theirValues(taskIds: string[], edit: TaskEdit): Promise<string> {
  const lines = taskIds.slice(0, MAX_NAMED).map(async (id) => {
    // Through the cache, the reply would come with the waiting edit laid over it.
    const read = {
      query: TaskDocument,
      variables: { id },
      fetchPolicy: 'no-cache',
      context: AT_ONCE,
    } as const;
    const { task } = (await apollo.query(read)).data;
    receiveTasks([task]);
    const values = describeEdit(replacedBy(edit, task), task.projectId);
    return taskIds.length > 1 ? `${task.identifier} · ${values}` : values;
  });
  return [...(await Promise.all(lines)), ...(taskIds.length > MAX_NAMED ? ['…'] : [])].join('\n');
}
