import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { freshDatabase, idsOf, JWT_SECRET, moveTask, query, send, startApp, updateTask } from '#harness';

const DATABASE_URL = await freshDatabase({ empty: true });
await query(DATABASE_URL, readFileSync(new URL('go-original.sql', import.meta.url), 'utf8'));
const [session] = await query(DATABASE_URL, 'select id, user_id from user_sessions');
const app = await startApp({ DATABASE_URL, SEED_DEMO: 'on' });

/** Signed by hand, so that it owes nothing to the library that checks it. */
function goToken(): string {
  const iat = Math.floor(Date.now() / 1000);
  const claims = {
    user_id: session.user_id,
    email: 'zoe@example.com',
    iss: 'taskflow',
    sub: session.user_id,
    exp: iat + 86_400,
    iat,
    jti: session.id,
  };
  const signed = [{ alg: 'HS256', typ: 'JWT' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', JWT_SECRET).update(signed).digest('base64url')}`;
}
const zoe = app.as({ token: goToken() });

describe('a database made by the Go original', () => {
  it('keeps its tokens and its $2a$ passwords good', async () => {
    expect(await zoe.gql('{ me { name timeZone } }')).toEqual({ me: { name: 'Zoë', timeZone: 'UTC' } });
    const reply = await app.visitor.rest('POST', '/api/auth/login', {
      email: 'zoe@example.com',
      password: 'from the Go days',
    });
    expect(reply.body.user.id).toBe(session.user_id);
  });

  it('has all of its rows listed and searchable', async () => {
    const { projects } = (await zoe.rest('GET', '/api/projects?s=cafe')).body;
    expect((await zoe.rest('GET', `/api/projects/${projects[0].id}`)).body.tasks).toHaveLength(1101);
    expect((await zoe.rest('GET', '/api/tasks?s=chore')).body.total).toBe(1100);
    expect(
      (await zoe.rest('GET', `/api/tasks?s=${encodeURIComponent('ubergabe? c:\\?')}`)).body.tasks,
    ).toMatchObject([
      {
        title: 'Übergabe?',
        description: "It's in C:\\?",
        due_date: '2020-02-29',
        completed_at: '2020-03-01T10:00:00.123Z',
      },
    ]);
  });

  it('takes edits, and logs them from number 1', async () => {
    const [task] = (await zoe.rest('GET', '/api/tasks?status=todo')).body.tasks;
    expect((await updateTask(zoe, task, { priority: 'HIGH' })).priority).toBe('HIGH');
    expect(await app.sql('select number, type from events')).toEqual([{ number: 1, type: 'task.updated' }]);
  });

  it('gets keys, numbers and columns, in which tasks can be moved and added', async () => {
    const path = `/projects/${(await send(zoe, 'GET', '/projects?s=cafe')).projects[0].id}`;
    const { columns } = await send(zoe, 'GET', `${path}/columns`);
    expect(columns.map(({ status }) => status)).toEqual(['todo', 'in_progress', 'done']);
    expect(
      await app.sql(
        'select from tasks t join board_columns c on c.id = column_id where c.status <> t.status',
      ),
    ).toEqual([]);
    const top = async () => (await send(zoe, 'GET', `/columns/${columns[0].id}/tasks?limit=3`)).tasks;
    const [a, b, c] = await top();
    await moveTask(zoe, c, columns[0], a);
    await moveTask(zoe, b, columns[0]);
    expect(idsOf(await top())).toEqual(idsOf([b, a, c]));
    expect((await send(zoe, 'POST', `${path}/tasks`, { title: 'New' })).identifier).toBe('CAF-1102');
  });

  it('is not seeded again, and keeps its own migration table', async () => {
    expect(await app.sql('select email from users')).toEqual([{ email: 'zoe@example.com' }]);
    expect(await app.sql('select * from schema_migrations')).toEqual([{ version: '3', dirty: false }]);
  });

  it('gets no administrator by registering, even once it is empty', async () => {
    expect(await zoe.gql('{ me { isAdministrator } }')).toEqual({ me: { isAdministrator: false } });
    await app.sql('truncate users cascade');
    const account = { name: 'Mal', email: 'mal@example.com', password: 'a long passphrase' };
    const mal = app.as((await app.visitor.rest('POST', '/api/auth/register', account)).body);
    expect(await mal.gql('{ me { isAdministrator } }')).toEqual({ me: { isAdministrator: false } });
  });
});
