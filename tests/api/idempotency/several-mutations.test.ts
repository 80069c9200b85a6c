import { range } from 'es-toolkit';
import pg from 'pg';
import { expect, it } from 'vitest';
import { makeBoard, readTask, send, startApp } from '#harness';

const app = await startApp({ RATE_LIMIT: 'on' });
const ana = await app.person();

const create = (board, title) =>
  `taskCreate(input: { projectId: "${board.id}", title: "${title}" }) { changeId task { title } }`;
const totalOf = async (board) => (await send(ana, 'GET', `${board.path}/tasks`)).total;
const post = (client, query) => client.rest('POST', '/graphql', { query });

it('makes each as a change of its own, once, and lets it see those before', async () => {
  const [board, keyed] = [await makeBoard(ana, ['Dig']), ana.withKey()];
  const edit = (input) =>
    `taskUpdate(id: "${board.tasks[0].id}", input: ${input}) { changeId task { title version } }`;
  const query = `mutation { a: ${edit('{ title: "Sow" }')} ...More } fragment More on Mutation { b: ${edit('{ priority: HIGH }')} }`;
  const { a, b } = await keyed.gql(query);
  expect(b.task).toEqual({ title: 'Sow', version: 3 });
  expect(a.changeId).not.toBe(b.changeId);
  expect(await keyed.gql(query)).toEqual({ a, b });
  expect((await readTask(ana, board.tasks[0])).version).toBe(3);
});

it.each([0, 1, 2])('makes none, and tells of none, when the one at %i is refused', async (place) => {
  const [board, keyed] = [await makeBoard(ana), ana.withKey()];
  const fields = range(3).map((n) => `m${n}: ${create(board, n === place ? '' : 'Dig')}`);
  const { body } = await post(keyed, `mutation { ${fields.join(' ')} }`);
  expect(body).toMatchObject({ data: null, errors: [{ path: [`m${place}`] }] });
  expect(await totalOf(board)).toBe(0);

  await keyed.gql(`mutation { ${create(board, 'Dig')} }`);
  expect(await totalOf(board)).toBe(1);
});

it('keeps the earlier ones when a service gets over a failed statement', async () => {
  const board = await makeBoard(ana);
  const again = `projectCreate(input: { id: "${board.id}", name: "Garden" }) { changeId }`;
  const { projectCreate } = await ana
    .withKey()
    .gql(`mutation { a: ${create(board, 'A')} ${again} b: ${create(board, 'B')} }`);
  expect([projectCreate.changeId, await totalOf(board)]).toEqual([null, 2]);
});

it('takes an error within the payload of a lone mutation for no refusal', async () => {
  const [board, keyed] = [await makeBoard(ana), ana.withKey()];
  const failing = `taskCreate(input: { projectId: "${board.id}", title: "Dig" }) { task { comments(after: "bad") { nodes { id } } } }`;
  const first = await post(keyed, `mutation { ${failing} }`);
  expect(first.body.errors[0].path.slice(0, 3)).toEqual(['taskCreate', 'task', 'comments']);
  expect([(await post(keyed, `mutation { ${failing} }`)).text, await totalOf(board)]).toEqual([
    first.text,
    1,
  ]);

  // Here it ends the request before the second mutation.
  const { body } = await post(ana.withKey(), `mutation { ${failing} next: ${create(board, 'Sow')} }`);
  expect([body.data, await totalOf(board)]).toEqual([null, 1]);
});

it('asks for a retry when two requests lock the same projects in opposite order', async () => {
  const [left, right] = [await makeBoard(ana), await makeBoard(ana)];
  const requests = [
    [left, right],
    [right, left],
  ].map(([first, second]) => {
    const keyed = ana.withKey();
    return () => post(keyed, `mutation { a: ${create(first, 'A')} b: ${create(second, 'B')} }`);
  });
  const blocker = new pg.Client(app.databaseUrl);
  await blocker.connect();
  await blocker.query('begin; select from projects for update');
  const replies = Promise.all(requests.map((request) => request()));
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(() => app.sql(waiting)).toHaveLength(2);
  await blocker.end();

  for (const { body } of await replies)
    expect([undefined, 'UNAVAILABLE']).toContain(body.errors?.[0].extensions.code);
  for (const request of requests) await request();
  expect([await totalOf(left), await totalOf(right)]).toEqual([2, 2]);
});

it('counts a wrong password although the request is rolled back', async () => {
  const ben = await app.person();
  const query = `mutation {
    profileUpdate(input: { language: "en" }) { __typename }
    emailChange(input: { email: "new@example.com", currentPassword: "a wrong guess" }) { __typename } }`;
  const errors = await Promise.all(range(14).map(() => ben.withKey().gqlError(query)));
  expect(errors.filter(({ code }) => code === 'VALIDATION_FAILED')).toHaveLength(5);
  expect(errors.filter(({ code }) => code === 'RATE_LIMITED')).toHaveLength(9);
});
