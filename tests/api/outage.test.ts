import pg from 'pg';
import { expect, it } from 'vitest';
import { cleanUp, freshDatabase, makeProject, makeTask, query, startApp, startDatabaseProxy } from '#harness';
import { startReceiver } from '#harness/receiver';

const databaseUrl = await freshDatabase();
const proxy = await startDatabaseProxy(databaseUrl);
const app = await startApp({ DATABASE_URL: proxy.url, WEBHOOK_ALLOW_PRIVATE: '127.0.0.1' });
const ana = await app.person();
const project = await makeProject(ana);

it('answers 503 while the database is down, and keeps the person signed in', async () => {
  proxy.cut();
  cleanUp(proxy.restore);
  expect(await ana.rest('GET', '/api/auth/me')).toMatchObject({ status: 503, body: { code: 'UNAVAILABLE' } });
  expect((await ana.gqlError('{ me { id } }')).code).toBe('UNAVAILABLE');
  expect(await app.visitor.rest('GET', '/healthz')).toMatchObject({ status: 503, body: { ok: false } });
  const account = { name: 'Ben', email: 'ben@example.com', password: 'long enough' };
  for (const action of ['login', 'register']) {
    expect((await app.visitor.rest('POST', `/api/auth/${action}`, account)).status).toBe(503);
  }

  proxy.restore();
  expect((await ana.rest('GET', '/api/auth/me')).body.user.id).toBe(ana.id);
});

it('answers 503 to a write that loses its connection, and keeps none of it', async () => {
  const task = await makeTask(ana, project);
  const blocker = new pg.Client(databaseUrl);
  await blocker.connect();
  await blocker.query('begin; select from tasks for update');
  const reply = ana.rest('PATCH', `/api/tasks/${task.id}`, { title: 'Lost' });
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(() => query(databaseUrl, waiting)).toHaveLength(1);

  proxy.cut();
  const { status } = await reply;
  proxy.restore();
  await blocker.end();
  expect(status).toBe(503);
  expect((await ana.rest('PATCH', `/api/tasks/${task.id}`, { priority: 'high' })).body.title).toBe('Dig');
});

it('answers 503 when the database falls silent, and then without waiting for it', async () => {
  await ana.rest('GET', '/api/auth/me');
  proxy.freeze();
  cleanUp(proxy.restore);
  expect((await ana.rest('GET', '/api/auth/me')).status).toBe(503);
  const statements = await proxy.countStatements(async () => {
    expect((await ana.rest('POST', '/api/projects', { name: 'Lost' })).status).toBe(503);
    expect((await app.visitor.rest('GET', '/healthz')).status).toBe(503);
  });
  expect(statements).toBe(0);

  proxy.restore();
  await expect.poll(async () => (await ana.rest('GET', '/api/auth/me')).status).toBe(200);
});

it('lives through an outage in which a job ends, and runs that job again', async () => {
  const receiver = await startReceiver();
  cleanUp(receiver.stop);
  cleanUp(proxy.restore);
  receiver.answer = (response) => {
    if (receiver.received.length === 1) proxy.cut();
    response.end();
  };
  const watched = await makeProject(ana);
  const hook = await ana.rest('POST', `/api/projects/${watched.id}/webhooks`, {
    name: 'Log',
    url: receiver.url,
    event_types: ['task.created'],
  });
  await ana.rest('POST', `/api/webhooks/${hook.body.id}/test`);
  await expect.poll(() => app.logs.map(({ msg }) => msg).join()).toContain('Failed to fail jobs');

  proxy.restore();
  await expect.poll(() => receiver.received, { timeout: 60_000 }).toHaveLength(2);
  await expect
    .poll(() => query(databaseUrl, 'select status from webhook_deliveries'))
    .toEqual([{ status: 'delivered' }]);
});

it('cancels a statement that outlasts DATABASE_TIMEOUT, and keeps none of its change', async () => {
  const task = await makeTask(ana, project);
  const hasty = await app.startAnother({ DATABASE_URL: databaseUrl, DATABASE_TIMEOUT: '1' });
  const blocker = new pg.Client(databaseUrl);
  await blocker.connect();
  await blocker.query('begin; lock table events');
  const { status, body } = await hasty.as(ana).rest('PATCH', `/api/tasks/${task.id}`, { title: 'Lost' });
  await blocker.end();

  expect([status, body]).toEqual([503, { code: 'UNAVAILABLE', error: 'the database took too long' }]);
  expect((await ana.rest('GET', `/api/tasks/${task.id}`)).body.title).toBe('Dig');
});
