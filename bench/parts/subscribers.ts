import { once } from 'node:events';
import { range } from 'es-toolkit';
import WebSocket from 'ws';
import { alternate, type Bench, ratios } from '../bench.ts';
import { idOf, removeAdditions } from '../dataset.ts';
import { call, quantile } from '../load.ts';
import { figure, median, printRow, spread } from '../report.ts';
import { type Server, tokenOf } from '../servers.ts';

const CHANGES = 30;
const SUBSCRIPTION = `subscription ($id: ID!) {
  projectEvents(projectId: $id, after: 1) { number type task { id identifier title status assignee { name } permissions { update } } }
}`;

/** Resolves once the first event has come. It speaks graphql-ws by hand, to leave the processor to the server. */
async function subscribe(server: Server, user: number, projectId: string): Promise<WebSocket> {
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(
    JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${tokenOf(user)}` } }),
  );
  await once(socket, 'message');
  socket.send(
    JSON.stringify({
      id: '1',
      type: 'subscribe',
      payload: { query: SUBSCRIPTION, variables: { id: projectId } },
    }),
  );
  await once(socket, 'message');
  return socket;
}

/** The time from sending a change to its arrival at each of so many different people. */
async function fanOut({ db, taskflow }: Bench, people: number): Promise<{ p95: number; statements: number }> {
  const post = (path: string, body: object): Promise<{ id: string }> =>
    call(taskflow, { user: 0, method: 'POST', path, body });
  const project = await post('/api/projects', { name: 'Watched' });
  const task = await post(`/api/projects/${project.id}/tasks`, {
    title: 'Watched',
    assignee_id: idOf('user', 0),
  });
  const others = range(1, people).map((user) => idOf('user', user));
  await db.query(
    "insert into memberships (id, project_id, user_id, role) select gen_random_uuid(), $1, unnest($2::uuid[]), 'viewer'",
    [project.id, others],
  );

  const sockets: WebSocket[] = [];
  for (const user of range(people)) sockets.push(await subscribe(taskflow, user, project.id));

  const before = await taskflow.usage();
  const times: number[] = [];
  for (const change of range(CHANGES)) {
    const title = `Change ${change}`;
    const arrivals = sockets.map(
      (socket) =>
        new Promise<[Buffer, number]>((resolve) =>
          socket.once('message', (data: Buffer) => resolve([data, performance.now()])),
        ),
    );
    const start = performance.now();
    await call(taskflow, { user: 0, method: 'PATCH', path: `/api/tasks/${task.id}`, body: { title } });
    for (const [message, time] of await Promise.all(arrivals)) {
      if (!message.includes(title)) throw new Error(`A subscriber got ${message.toString()}`);
      times.push(time - start);
    }
  }
  const statements = ((await taskflow.usage()).statements - before.statements) / CHANGES;

  await Promise.all(sockets.map((socket) => (socket.close(), once(socket, 'close'))));
  await removeAdditions(db);
  return { p95: quantile(times, 0.95), statements };
}

export async function subscribers(bench: Bench): Promise<void> {
  const [many, few] = await alternate(
    bench.rounds,
    () => fanOut(bench, 1000),
    () => fanOut(bench, 10),
  );
  const times = (rounds: typeof many): number[] => rounds.map(({ p95 }) => p95);
  const describe = (rounds: typeof many): string =>
    `${spread(times(rounds))} ms, ${figure(median(rounds.map(({ statements }) => statements)))} SQL`;
  printRow(
    '1,000 subscribers against 10: p95',
    ratios(times(many), times(few)),
    { atMost: 10 },
    describe(many),
    describe(few),
  );
}
