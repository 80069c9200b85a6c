import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'es-toolkit';
import pg from 'pg';
import { expect, it } from 'vitest';
import { identityOf } from '#platform/database/embedded/processes';
import {
  cleanUp,
  Client,
  expectConsistent,
  freshDatabase,
  freshFolder,
  JWT_SECRET,
  makeBoard,
  query,
  runTaskflow,
  send,
  serveTaskflow,
  subscribe,
} from '#harness';
import { insertPerson } from '#harness/people';
import { startReceiver } from '#harness/receiver';

// Each start of the command costs seconds, so these tests are few and long.

function embeddedIn(dataDir: string) {
  const [pid, , , port] = readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8').split('\n');
  const password = readFileSync(join(dataDir, 'postgres-password'), 'utf8').trim();
  return { pid: Number(pid), url: `postgres://taskflow:${password}@127.0.0.1:${port}/postgres` };
}

it('loses nothing to SIGKILL amid writes, nor to a crash of its PostgreSQL', async () => {
  const settings = {
    DATA_DIR: freshFolder(),
    JWT_SECRET,
    SEED_DEMO: 'off',
    WEBHOOK_ALLOW_PRIVATE: '127.0.0.1',
  };
  const receiver = await startReceiver();
  cleanUp(receiver.stop);
  const first = await serveTaskflow(settings);
  const orphan = embeddedIn(settings.DATA_DIR);
  const ana = await insertPerson({ url: first.url, databaseUrl: orphan.url, jwtSecret: JWT_SECRET });
  const board = await makeBoard(ana);
  await send(ana, 'POST', `${board.path}/webhooks`, {
    name: 'Log',
    url: receiver.url,
    event_types: ['task.created'],
  });

  const acknowledged = new Map();
  const writers = range(6).map(async () => {
    for (const _ of range(1000)) {
      const { id } = await board.addTask({});
      acknowledged.set(id, ['todo', 'done']);
      await send(ana, 'PATCH', `/tasks/${id}`, { status: 'done' });
      acknowledged.set(id, ['done']);
    }
  });
  const outcomes = Promise.allSettled(writers);
  await expect.poll(() => acknowledged.size).toBeGreaterThan(30);
  await first.stop('SIGKILL');
  const second = await serveTaskflow(settings);
  expect((await outcomes).map(({ reason }) => reason.name)).toEqual(Array(6).fill('TypeError'));
  expect(identityOf(orphan.pid)).toBeUndefined();

  const client = new Client(second.url, ana.token);
  const database = embeddedIn(settings.DATA_DIR);
  const { tasks } = await send(client, 'GET', board.path);
  for (const [id, statuses] of acknowledged)
    expect(statuses).toContain(tasks.find((task) => task.id === id)?.status);
  await expectConsistent(database.url);
  const delivered = () => new Set(receiver.received.map(({ body }) => JSON.parse(body).data.subjectId));
  await expect.poll(delivered, { timeout: 60_000 }).toEqual(new Set(tasks.map(({ id }) => id)));

  const stream = subscribe(client, 'subscription { myWorkChanged }');
  await stream.first;
  // SIGQUIT is PostgreSQL's crash: it writes nothing more, and must recover from its log.
  process.kill(database.pid, 'SIGQUIT');
  await expect.poll(async () => (await client.rest('GET', '/healthz')).status).toBe(503);
  await expect.poll(async () => (await client.rest('GET', '/healthz')).status).toBe(200);

  expect((await send(client, 'GET', board.path)).tasks).toEqual(tasks);
  // On getting its connection back, the server wakes every stream.
  await stream.received(2);
  const { id } = await send(client, 'POST', `${board.path}/tasks`, { title: 'After', assignee_id: ana.id });
  await stream.received(3);
  await expect.poll(delivered, { timeout: 60_000 }).toContain(id);
}, 240_000);

it('migrates and seeds once when two processes start at once, and finishes a request on SIGTERM', async () => {
  const settings = { DATABASE_URL: await freshDatabase({ empty: true }), JWT_SECRET };
  const servers = await Promise.all([serveTaskflow(settings), serveTaskflow(settings)]);
  const sql = (text) => query(settings.DATABASE_URL, text);
  const logged = (message) =>
    servers.flatMap(({ output }) => output.stdout.split('\n').filter((line) => line.includes(message)));
  const migrations = await sql('select distinct name from taskflow_migrations');
  await expect.poll(() => logged('migration applied')).toHaveLength(migrations.length);
  await expect.poll(() => logged('seed loaded')).toHaveLength(1);
  expect(await sql('select name from projects')).toEqual([{ name: 'Demo Project' }]);

  const [leaving, staying] = servers;
  const ana = await insertPerson({
    url: leaving.url,
    databaseUrl: settings.DATABASE_URL,
    jwtSecret: JWT_SECRET,
  });
  const board = await makeBoard(ana);
  const blocker = new pg.Client(settings.DATABASE_URL);
  await blocker.connect();
  await blocker.query('begin; select from projects for update');
  const inFlight = board.addTask({ title: 'Last' });
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(() => sql(waiting)).toHaveLength(1);
  const ended = leaving.stop('SIGTERM');
  await expect.poll(() => logged('shutting down')).toHaveLength(1);
  await blocker.end();

  const { id } = await inFlight;
  expect((await ended).code).toBe(0);
  expect((await send(new Client(staying.url, ana.token), 'GET', `/tasks/${id}`)).title).toBe('Last');
});

it('says in one line that the port is taken, or that the data folder cannot be written', async () => {
  const squatter = await startReceiver();
  cleanUp(squatter.stop);
  // Under a file, where not even root can make a folder.
  const DATA_DIR = join(freshFolder({ file: '' }), 'file/data');
  const [port, folder] = await Promise.all([
    runTaskflow([], {
      DATABASE_URL: await freshDatabase(),
      JWT_SECRET,
      SEED_DEMO: 'off',
      HTTP_PORT: `${squatter.port}`,
    }),
    runTaskflow([], { DATA_DIR }),
  ]);
  expect(port).toMatchObject({
    code: 1,
    stderr: `taskflow: HTTP_PORT ${squatter.port} is already in use on 127.0.0.1\n`,
  });
  expect(folder).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^taskflow: DATA_DIR .*file\/data .*\n$/),
  });
});
