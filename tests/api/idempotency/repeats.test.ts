import { randomBytes, randomUUID } from 'node:crypto';
import { range, uniq } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import {
  editTask,
  expectConsistent,
  formWith,
  freshDatabase,
  HOUR,
  idsOf,
  makeBoard,
  readTask,
  runJob,
  send,
  setMember,
  startApp,
  startDatabaseProxy,
  subscribe,
  transfer,
} from '#harness';
import { replyOf } from '#harness/client';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });
const other = await app.startAnother();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const IN_USE = { code: 'CONFLICT', fields: { idempotency_key: 'was already used for another request' } };
const isReplay = ({ headers }) => headers.has('idempotent-replayed');
const totalOf = async (board) => (await send(ana, 'GET', `${board.path}/tasks`)).total;
const upload = async (client, path, body) => replyOf(await transfer(client, path, { body }));

describe('a repeat', () => {
  it("leaves a teammate's later change alone, and answers as the first did", async () => {
    const board = await makeBoard(ana, ['Dig']);
    await setMember(ana, board, ben, 'editor');
    const [task, keyed] = [board.tasks[0], ana.withKey()];
    const lost = await editTask(keyed, task, { status: 'in_progress' });
    await editTask(ben, task, { status: 'done' });

    expect(await editTask(keyed, task, { status: 'in_progress' })).toEqual(lost);
    expect((await readTask(ana, task)).status).toBe('done');
  });

  it('of a delete succeeds, and does not delete what was restored', async () => {
    const [[task], keyed] = [(await makeBoard(ana, ['Dig'])).tasks, ana.withKey()];
    const remove = () => send(keyed, 'DELETE', `/tasks/${task.id}`);
    const first = await remove();
    expect(await remove()).toEqual(first);
    await send(ana, 'POST', `/changes/${first.changeId}/undo`);
    expect(await remove()).toEqual(first);
    expect((await readTask(ana, task)).title).toBe('Dig');
  });

  it('may space and order its JSON in another way', async () => {
    const [board, keyed] = [await makeBoard(ana), ana.withKey()];
    const path = `/api${board.path}/tasks`;
    await keyed.rest('POST', `${path}?a=1&b=2`, '{"title":"é","x":{"a":1,"b":2}}');
    const repeat = await keyed.rest(
      'POST',
      `${path}?b=2&a=1`,
      '{ "x": {"b": 2.0, "a": 1}, "title": "\\u00e9" }',
    );
    expect([repeat.status, isReplay(repeat), await totalOf(board)]).toEqual([201, true, 1]);
  });

  it('gets all of a long reply', async () => {
    const [board, keyed] = [await makeBoard(ana, range(30).map(String)), ana.withKey()];
    const body = { ids: idsOf(board.tasks), description: '🌱'.repeat(10_000) };
    const first = await send(keyed, 'POST', '/tasks/bulk-update', body);
    expect(await send(keyed, 'POST', '/tasks/bulk-update', body)).toEqual(first);
  });

  it('of an upload is known by its name and bytes, whatever the boundary of its form', async () => {
    const [[task], keyed] = [(await makeBoard(ana, ['Dig'])).tasks, ana.withKey()];
    const [path, bytes] = [`/api/tasks/${task.id}/attachments`, randomBytes(700_000)];
    const first = await upload(keyed, path, formWith('a.bin', bytes));
    expect(await upload(keyed, path, formWith('a.bin', bytes))).toMatchObject({
      status: 201,
      text: first.text,
    });

    const longer = Buffer.concat([bytes, Buffer.of(0)]);
    for (const form of [formWith('b.bin', bytes), formWith('a.bin', longer)])
      expect((await upload(keyed, path, form)).body).toMatchObject(IN_USE);
    expect((await send(ana, 'GET', `/tasks/${task.id}/attachments`)).attachments).toHaveLength(1);
  });

  it('is refused to a token that could not have made the request', async () => {
    const [key, tokenWith] = [
      randomUUID(),
      (read_only) => send(ana, 'POST', '/tokens', { name: 'T', read_only }),
    ];
    const [reader, writer, revoked] = [await tokenWith(true), await tokenWith(false), await tokenWith(false)];
    await send(ana, 'DELETE', `/tokens/${revoked.id}`);
    const requests = [
      ['/api/projects', { name: 'Own' }, 'replay'],
      ['/graphql', { query: 'mutation { projectCreate(input: { name: "Own" }) { changeId } }' }, 'replay'],
      ['/api/tokens', { name: 'More' }, 'FORBIDDEN'],
      ['/graphql', { query: 'mutation { signInEndOthers { count } }' }, 'FORBIDDEN'],
    ];
    for (const [index, [path, body, forWriter]] of requests.entries()) {
      await ana.withKey(key + index).rest('POST', path, body);
      const outcomes = [reader, writer, revoked].map(async ({ secret }) => {
        const reply = await app
          .as({ token: secret })
          .withKey(key + index)
          .rest('POST', path, body);
        return isReplay(reply) ? 'replay' : (reply.body.code ?? reply.body.errors[0].extensions.code);
      });
      expect(await Promise.all(outcomes)).toEqual(['FORBIDDEN', forWriter, 'UNAUTHENTICATED']);
    }
  });
});

describe('a key', () => {
  it('is refused for another method, path, query, body or version', async () => {
    const [[task, second], keyed] = [(await makeBoard(ana, ['A', 'B'])).tasks, ana.withKey()];
    const [path, body] = [`/api/tasks/${task.id}`, { title: 'C' }];
    await keyed.rest('PATCH', path, body);
    for (const reply of [
      await keyed.rest('DELETE', path, body),
      await keyed.rest('PATCH', `/api/tasks/${second.id}`, body),
      await keyed.rest('PATCH', `${path}?a=1`, body),
      await keyed.rest('PATCH', path, { title: 'D' }),
      await keyed.rest('PATCH', path, body, { 'if-match': '"2"' }),
    ])
      expect(reply).toMatchObject({ status: 409, body: IN_USE });
    expect(await keyed.gqlError(`mutation { taskDelete(id: "${task.id}") { changeId } }`)).toMatchObject({
      code: 'CONFLICT',
      fields: { idempotencyKey: IN_USE.fields.idempotency_key },
    });
    expect([(await readTask(ana, task)).title, (await readTask(ana, second)).title]).toEqual(['C', 'B']);
  });

  it('has 1 to 200 characters, and means nothing to a read', async () => {
    const rule = 'must be 1 to 200 characters';
    for (const keyed of [ana.withKey(''), ana.withKey('k'.repeat(201))]) {
      const reply = await keyed.rest('POST', '/api/projects', { name: 'Own' });
      expect(reply).toMatchObject({ status: 400, body: { fields: { idempotency_key: rule } } });
      expect((await keyed.gqlError('mutation { signInEndOthers { count } }')).fields).toEqual({
        idempotencyKey: rule,
      });
      expect((await keyed.gql('{ me { id } }')).me.id).toBe((await send(keyed, 'GET', '/auth/me')).user.id);
    }
    expect((await ana.withKey('k'.repeat(200)).rest('POST', '/api/projects', { name: 'Own' })).status).toBe(
      201,
    );
  });

  it('refuses a body that is too deep to compare', async () => {
    const body = `{"name":"Own","x":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
    expect((await ana.withKey().rest('POST', '/api/projects', body)).body.fields).toEqual({
      body: 'is nested too deeply',
    });
  });

  it('belongs to one person', async () => {
    const make = (who) => send(who.withKey('shared'), 'POST', '/projects', { name: 'Own' });
    expect([(await make(ana)).owner_id, (await make(ben)).owner_id]).toEqual([ana.id, ben.id]);
  });

  it('belongs to the request itself where nobody is signed in', async () => {
    const register = (email) =>
      send(app.visitor.withKey('shared'), 'POST', '/auth/register', {
        name: 'New',
        email,
        password: 'a long passphrase',
      });
    const [first, second] = [await register('one@example.com'), await register('two@example.com')];
    expect(second.user.email).toBe('two@example.com');
    expect(await register('one@example.com')).toEqual({ ...first, token: '', refresh_token: '' });
  });

  it('is not used up by a refusal, or by a dry run', async () => {
    const [board, keyed] = [await makeBoard(ana), ben.withKey()];
    const add = () => keyed.rest('POST', `/api${board.path}/tasks`, { title: 'Dig' });
    expect((await add()).status).toBe(404);
    expect((await keyed.gqlError(`mutation { taskDelete(id: "${randomUUID()}") { changeId } }`)).code).toBe(
      'NOT_FOUND',
    );
    expect((await keyed.gqlError('mutation { signInEndOthers { nothing } }')).code).toBe('VALIDATION_FAILED');
    expect((await upload(keyed, '/api/imports?dry_run', 'Title\nDig\n')).status).toBe(200);
    await setMember(ana, board, ben, 'editor');
    expect((await add()).status).toBe(201);
  });

  it('lasts 30 days, swept or not', async () => {
    const { secret } = await send(ana, 'POST', '/tokens', { name: 'Lasting' });
    const [board, keyed] = [await makeBoard(ana), app.as({ token: secret }).withKey()];
    const add = async () => (await send(keyed, 'POST', `${board.path}/tasks`, { title: 'Dig' })).identifier;
    app.clock.advance(0);
    const first = await add();
    app.clock.advance(30 * 24 * HOUR - 1);
    await runJob(app, 'sweep-idempotency-keys');
    expect(await add()).toBe(first);
    expect(
      await app.sql('select from idempotency_keys union all select from idempotency_chunks'),
    ).toHaveLength(1);

    app.clock.advance(1);
    const second = await add();
    expect([second === first, await add()]).toEqual([false, second]);
  });

  it('costs two statements, and its change is announced', async () => {
    const board = await makeBoard(ana, ['Dig']);
    const cost = (client, title) => proxy.countStatements(() => editTask(client, board.tasks[0], { title }));
    expect((await cost(ana.withKey(), 'A')) - (await cost(ana, 'B'))).toBe(2);

    const work = subscribe(other.as(ana), 'subscription { myWorkChanged }');
    await work.received(1);
    await editTask(ana.withKey(), board.tasks[0], { assignee_id: ana.id });
    await work.received(2);
  });
});

it.each(
  Object.entries({
    'a new task': (client, board) => client.rest('POST', `/api${board.path}/tasks`, { title: 'Dig' }),
    'a delete': (client, board) => client.rest('DELETE', `/api/tasks/${board.tasks[0].id}`),
    'an edit of one version': (client, { tasks: [{ id }] }) =>
      client.rest('POST', '/graphql', {
        query: `mutation { taskUpdate(id: "${id}", input: { title: "B" }, ifVersion: 1) { changeId } }`,
      }),
    'a project with an id': (client, { todo }) =>
      client.rest('POST', '/api/projects', { id: todo.id, name: 'Own' }),
    'an upload': (client, board) =>
      upload(client, `/api/tasks/${board.tasks[0].id}/attachments`, formWith('a.txt', 'Dig')),
    'an import': (client) => upload(client, '/api/imports', 'Title\nDig\n'),
  }),
)('makes one change of %s that races over two servers', async (kind, act) => {
  const [board, key] = [await makeBoard(ana, ['A']), randomUUID()];
  const changes = async () => (await app.sql('select distinct change_id from events')).length;
  const before = await changes();
  const replies = await Promise.all(
    range(16).map((n) => act([app, other][n % 2].as(ana).withKey(key), board)),
  );

  const [made, ...others] = replies.filter((reply) => !isReplay(reply));
  expect([made.status < 300, made.body?.errors, others]).toEqual([true, undefined, []]);
  expect(
    uniq(replies.map(({ status, text, headers }) => `${status} ${headers.get('x-change-id')} ${text}`)),
  ).toHaveLength(1);
  expect(await changes()).toBe(before + 1);
  // That check wants an event for each task, and an import has one for all.
  if (kind !== 'an import') await expectConsistent(app.databaseUrl);
});
