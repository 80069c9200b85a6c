import type { Client, Reply } from './client.ts';
import { makeProject } from './makers.ts';

/** A REST request that must succeed: its body, with the id that undoes it as `changeId`. */
export async function send(
  client: Client,
  method: string,
  path: string,
  body?: unknown,
): Promise<Reply['body']> {
  const reply = await client.rest(method, `/api${path}`, body);
  if (reply.status >= 300) throw new Error(`${method} ${path} failed: ${reply.text}`);
  return { ...reply.body, changeId: reply.headers.get('x-change-id') };
}

/** A project with these tasks in its first column, and short ways to work on it. Tasks are in their REST form. */
export async function makeBoard(owner: Client, titles: string[] = [], fields = {}) {
  const { id } = await makeProject(owner, fields);
  const path = `/projects/${id}`;
  const [todo, doing, done] = (await send(owner, 'GET', `${path}/columns`)).columns;
  const text = titles.join('\n');
  return {
    id: id as string,
    path,
    todo,
    doing,
    done,
    tasks: text ? (await send(owner, 'POST', `${path}/quick-add`, { text })).tasks : [],
    addTask: (task: object) => send(owner, 'POST', `${path}/tasks`, { title: 'Dig', ...task }),
    addColumn: (name: string, status = 'todo') => send(owner, 'POST', `${path}/columns`, { name, status }),
    /** Lets a person in by an archived task, which no list shows. */
    async shareWith(person: { id: string }) {
      const task = await send(owner, 'POST', `${path}/tasks`, {
        title: 'Key',
        status: 'done',
        assignee_id: person.id,
      });
      return editTask(owner, task, { archived: true });
    },
    /** Each column's name and titles, as in `To do: A B`. */
    async layout(): Promise<string[]> {
      const { project } = await owner.gql(
        `{ project(id: "${id}") { columns { name tasks { nodes { title } } } } }`,
      );
      return project.columns.map(({ name, tasks }) =>
        [`${name}:`, ...tasks.nodes.map(({ title }) => title)].join(' '),
      );
    },
  };
}

interface Row {
  id: string;
}

export const readTask = (client: Client, task: Row) => send(client, 'GET', `/tasks/${task.id}`);

export const editTask = (client: Client, task: Row, body: object) =>
  send(client, 'PATCH', `/tasks/${task.id}`, body);

export const moveTask = (client: Client, task: Row, column: Row, after?: Row) =>
  send(client, 'POST', `/tasks/${task.id}/move`, { column_id: column.id, after_id: after?.id });
