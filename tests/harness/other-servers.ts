import { randomUUID } from 'node:crypto';
import { expect, inject } from 'vitest';
import { startApp } from './app.ts';
import { editTask, readTask, send } from './board.ts';
import { makeAttachment, PIXEL, transfer } from './files.ts';
import { makeProject, makeTask } from './makers.ts';
import { pluginSource, withPlugins } from './plugins.ts';
import { query } from './postgres.ts';
import { cleanUp } from './scope.ts';
import { subscribe } from './subscribe.ts';

/**
 * A database and a role of the same name, which has no rights but those that `setUp` gives.
 * In the SQL of `setUp` and of `asAdministrator`, `:name` stands for that name.
 */
export async function databaseWith(setUp: string, createOptions = '') {
  const { adminUrl } = inject('postgres');
  const name = `taskflow_test_${randomUUID().replaceAll('-', '')}`;
  await query(adminUrl, `create role ${name} login password '${name}'`);
  cleanUp(() => query(adminUrl, `drop role ${name}`));
  await query(adminUrl, `create database ${name} ${createOptions}`);
  cleanUp(() => query(adminUrl, `drop database ${name} with (force)`));

  const ownerUrl = Object.assign(new URL(adminUrl), { pathname: name }).href;
  const asAdministrator = (statements: string) => query(ownerUrl, statements.replaceAll(':name', name));
  await asAdministrator(setUp);
  const url = Object.assign(new URL(ownerUrl), { username: name, password: name }).href;
  return { name, url, ownerUrl, asAdministrator };
}

const DIARY = pluginSource(
  'diary',
  `migrations: [{ id: '1', up: (db) => db.query('create table diary (task uuid references tasks, at timestamptz)') }],
   init({ on, db, log }) {
     on('task.updated', async ({ task }) => {
       const [row] = await db.query('insert into diary values ($1, $2) returning at', [task.id, '2027-03-04T05:06:07Z']);
       log.info(row, 'noted');
     });
   }`,
);

/** Starts a server and uses each kind of connection: the pool, the listener, the job queue and a plugin's. */
export async function expectToWork(DATABASE_URL: string) {
  const app = await startApp({ DATABASE_URL, ...withPlugins({ diary: DIARY }) });
  const account = { name: 'Ана', email: `${randomUUID()}@example.com`, password: 'a long passphrase' };
  const ana = app.as(await send(app.visitor, 'POST', '/auth/register', account));
  const project = await makeProject(ana);
  const work = subscribe(ana, 'subscription { myWorkChanged }');
  await work.received(1);

  const title = String.raw`Привет 🌱 it's C:\new`;
  const [task] = await Promise.all(
    Array.from({ length: 10 }, () => makeTask(ana, project, { title, dueDate: '2127-03-04' })),
  );
  await editTask(ana, task, { assignee_id: task.creatorId });
  expect(await readTask(ana, task)).toMatchObject({
    title,
    due_date: '2127-03-04',
    created_at: task.createdAt,
  });
  expect((await send(ana, 'GET', `/tasks?s=${encodeURIComponent('ривет')}`)).total).toBe(10);

  const { id } = await makeAttachment(ana, task, 'Pixel.png', PIXEL);
  const download = await transfer(ana, `/api/attachments/${id}/content`);
  expect(Buffer.from(await download.arrayBuffer())).toEqual(PIXEL);

  await work.received(2);
  await expect
    .poll(() => app.logs.find(({ msg }) => msg === 'noted'))
    .toMatchObject({ at: '2027-03-04T05:06:07.000Z' });
  expect(app.logs.filter(({ level }) => level === 'error')).toEqual([]);
  return { ...app, ana, project };
}
