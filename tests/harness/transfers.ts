import { makeBoard, send } from './board.ts';
import type { Client } from './client.ts';

interface Row {
  id: string;
}

let made = 0;

/** Two projects of one owner, each with a key that no other has. */
export async function makeTwoBoards(owner: Client) {
  const boardCalled = async (name: string, key: string) => ({
    ...(await makeBoard(owner, [], { name, key })),
    key,
  });
  made++;
  return Promise.all([boardCalled('Old garden', `OLD${made}`), boardCalled('New orchard', `NEW${made}`)]);
}

export const transferTask = (client: Client, task: Row, project: Row) =>
  send(client, 'POST', `/tasks/${task.id}/transfer`, { project_id: project.id });

export const transferTasks = (client: Client, tasks: Row[], project: Row) =>
  send(client, 'POST', '/tasks/bulk-transfer', { ids: tasks.map(({ id }) => id), project_id: project.id });

export const addLabel = (client: Client, { path }: { path: string }, name: string) =>
  send(client, 'POST', `${path}/labels`, { name });

export const maySee = async (client: Client, project: Row) =>
  (await client.rest('GET', `/api/projects/${project.id}`)).status === 200;
