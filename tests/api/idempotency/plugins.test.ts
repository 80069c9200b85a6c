import { randomUUID } from 'node:crypto';
import { range, uniq } from 'es-toolkit';
import { expect, it } from 'vitest';
import { HOUR, makeBoard, pluginSource, send, startApp, withPlugins } from '#harness';

// Its own row refers to a task that it has just made, which must be committed by then.
const NOTES = `
  migrations: [{ id: '1', up: (db) => db.query('create table notes (task uuid references tasks, project uuid)') }],
  init(host) {
    async function note({ graphql }, input) {
      const { taskCreate: { task } } = await graphql(
        'mutation ($input: TaskCreateInput!) { taskCreate(input: $input) { task { id } } }', { input });
      await host.db.query('insert into notes values ($1, $2)', [task.id, input.projectId]);
      return task.id;
    }
    host.route({ method: 'POST', path: '/', status: 201, handler: (request) => note(request, request.body) });
    host.route({ method: 'POST', path: '/feed', handler: async ({ graphql }) =>
      'See ' + (await graphql('mutation { calendarFeedCreate { url } }')).calendarFeedCreate.url });
    host.extendSchema({
      typeDefs: 'extend type Mutation { note(projectId: ID!, title: String!): ID }',
      resolvers: { Mutation: { note: (_, input, context) => note(context, input) } },
    });
  }`;

const app = await startApp({
  ...withPlugins({ notes: pluginSource('notes', NOTES) }),
  DATABASE_TIMEOUT: '1',
});
const other = await app.startAnother({ DATABASE_TIMEOUT: '15' });
const third = await other.startAnother();
const ana = await app.person();

const noteField = (board, title) => `note(projectId: "${board.id}", title: "${title}")`;
const byRoute = (client, board, title) =>
  client.rest('POST', '/api/plugins/notes', { projectId: board.id, title });
const byMutation = (client, board, title) =>
  client.rest('POST', '/graphql', { query: `mutation { ${noteField(board, title)} }` });
const notesOf = (board) => app.sql('select task from notes where project = $1', [board.id]);

it.each([
  ['route', byRoute],
  ['mutation', byMutation],
])("runs a plugin's %s once, after a refusal and among racers on two servers", async (_, act) => {
  const [board, key] = [await makeBoard(ana), randomUUID()];
  expect((await act(ana.withKey(key), board, '')).text).toContain('VALIDATION_FAILED');
  const replies = await Promise.all(
    range(16).map((n) => act([other, third][n % 2].as(ana).withKey(key), board, 'Dig')),
  );

  const notes = await notesOf(board);
  expect(notes).toHaveLength(1);
  expect(uniq(replies.map(({ status, text }) => `${status} ${text}`))).toEqual([
    expect.stringContaining(notes[0].task),
  ]);
  expect((await act(ana.withKey(key), board, 'Sow')).text).toContain('CONFLICT');

  const { secret } = await send(ana, 'POST', '/tokens', { name: 'Report', read_only: true });
  expect((await act(app.as({ token: secret }).withKey(key), board, 'Dig')).text).toContain('FORBIDDEN');
});

it('frees a key whose process died while the plugin ran', async () => {
  const [board, keyed] = [await makeBoard(ana), ana.withKey()];
  await app.sql('delete from idempotency_keys');
  await byRoute(keyed, board, 'Dig');
  await app.sql(`update idempotency_keys set status = null, expires_at = now() + interval '5 minutes'`);
  expect((await byRoute(keyed, board, 'Dig')).body).toMatchObject({
    code: 'UNAVAILABLE',
    error: expect.stringContaining('still running'),
  });
  app.clock.advance(HOUR);
  expect((await byRoute(keyed, board, 'Dig')).status).toBe(201);
});

it("refuses a key for a plugin's mutation beside another, as the two cannot be rolled back together", async () => {
  const board = await makeBoard(ana);
  const error = await ana
    .withKey()
    .gqlError(`mutation { a: ${noteField(board, 'A')} b: ${noteField(board, 'B')} }`);
  expect([error.code, Object.keys(error.fields), await notesOf(board)]).toEqual([
    'VALIDATION_FAILED',
    ['idempotencyKey'],
    [],
  ]);
});

it('stores no secret that a plugin passes on', async () => {
  const keyed = ana.withKey();
  expect((await keyed.rest('POST', '/api/plugins/notes/feed')).body).toContain('token=');
  expect((await keyed.rest('POST', '/api/plugins/notes/feed')).body).toBe('See ');
});
