import { setTimeout as sleep } from 'node:timers/promises';
import { range } from 'es-toolkit';
import { type Bench, ratios, secondsOf } from '../bench.ts';
import { removeAdditions } from '../dataset.ts';
import { call } from '../load.ts';
import { figure, printRow, spread } from '../report.ts';
import type { Server } from '../servers.ts';
import { IN_PROJECT } from '../work.ts';
import { importCsv } from './importing.ts';

const COLUMN_TASKS = 50_000;
const BULK_TASKS = 500;

/** As the owner of the imported project. Returns the first field of the reply. */
async function graphql<Payload>(server: Server, query: string, variables = {}): Promise<Payload> {
  const request = { user: 0, method: 'POST', path: '/graphql', body: { query, variables } } as const;
  return Object.values((await call<{ data: object }>(server, request)).data)[0] as Payload;
}

/** The seconds that a mutation takes, and those of its undo. */
async function doAndUndo(server: Server, mutation: string, variables: object): Promise<[number, number]> {
  let changeId = '';
  const done = await secondsOf(
    async () => ({ changeId } = await graphql<{ changeId: string }>(server, mutation, variables)),
  );
  return [
    done,
    await secondsOf(() => graphql(server, `mutation { undo(changeId: "${changeId}") { changeId } }`)),
  ];
}

/** The longest that a list of another project takes, in milliseconds, while `work` runs. */
async function longestWaitDuring(server: Server, work: Promise<unknown>): Promise<number> {
  const waits: number[] = [];
  const over = work.then(() => true);
  do waits.push(1000 * (await secondsOf(() => call(server, IN_PROJECT.list(1, 0)))));
  while (!(await Promise.race([over, sleep(50, false)])));
  return Math.max(...waits);
}

export async function largeChanges({ db, taskflow, rounds }: Bench): Promise<void> {
  const projectId = await importCsv(
    taskflow,
    ['Title', ...range(COLUMN_TASKS).map((n) => `Task ${n}`)].join('\n'),
  );
  const { rows } = await db.query<{ id: string; column_id: string }>(
    'select id, column_id from tasks where project_id = $1 limit $2',
    [projectId, BULK_TASKS],
  );
  const ids = rows.map(({ id }) => id);

  const bulk = 'mutation ($ids: [ID!]!) { taskUpdateMany(ids: $ids, input: { status: DONE }) { changeId } }';
  const times: [number, number][] = [];
  for (let round = 0; round <= rounds; round++) times.push(await doAndUndo(taskflow, bulk, { ids }));
  const [edits, undos] = [times.slice(1).map(([edit]) => edit), times.slice(1).map(([, undo]) => undo)];
  printRow(
    'Undoing a bulk edit of 500, against the edit',
    ratios(undos, edits),
    { atMost: 2 },
    `${spread(undos)} s`,
    `${spread(edits)} s`,
  );

  await call(taskflow, {
    user: 0,
    method: 'POST',
    path: `/api/projects/${projectId}/columns`,
    body: { name: 'Next', status: 'todo' },
  });
  const deletion = doAndUndo(taskflow, 'mutation ($id: ID!) { columnDelete(id: $id) { changeId } }', {
    id: rows[0]?.column_id,
  });
  const wait = await longestWaitDuring(taskflow, deletion);
  const [deleted, undone] = await deletion;
  printRow(
    'Longest wait of others in ms, while a column of 50,000 is deleted and that is undone',
    [wait],
    undefined,
    `${figure(deleted)} s and ${figure(undone)} s, ${figure((await taskflow.usage()).megabytes)} MB`,
  );
  await removeAdditions(db);
  await db.query('vacuum analyze tasks');
}
