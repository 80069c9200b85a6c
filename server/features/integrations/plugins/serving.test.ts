import { describe, expect, it } from 'vitest';
import { makeProject, makeTask, pluginSource, startApp, subscribe, TASK_CREATE, withPlugins } from '#harness';

const KIT = `
  migrations: [{ id: 'notes', up: (db) => db.query('create table kit_notes (text text); select 1') }],
  init(host) {
    const add = (method, path, handler, more) => host.route({ method, path, handler, ...more });
    const echo = ({ user, params, query, body, rawBody, headers }) =>
      ({ user, params, query, body, rawBody, colour: headers['x-colour'] });
    add('POST', '/echo/:word', echo, {
      status: 201, summary: 'Repeat a request', openApi: { responses: { 429: { description: 'Too often' } } } });
    add('POST', '/open', echo, { public: true });
    add('GET', '/', () => 'text');
    add('DELETE', '/', () => {});
    add('GET', '/run', ({ graphql, query }) => graphql(query.q, JSON.parse(query.v)), { public: true });
    add('POST', '/as/{id}', ({ params, body }) => host.actAs(params.id)(body.query, body.variables));
    add('GET', '/refuse', () => { throw host.error('CONFLICT', 'taken', { name: 'is taken' }); });
    add('GET', '/crash', () => { throw Object.assign(new Error('secret'), { statusCode: 401 }); });
    add('POST', '/notes', async ({ body }) => {
      const outcome = await host.db.transaction(async (db) => {
        await db.query('insert into kit_notes values ($1)', [body.text]);
        if (body.text === 'thrown') throw new Error('no');
        if (body.text === 'swallowed') await db.query('select 1 / 0').catch(() => {});
      }).then(() => 'saved', () => 'failed');
      return { outcome, ...(await host.db.query("select count(*), date '2027-03-12' as day from kit_notes"))[0] };
    });

    const batchSizes = async (ids) => ids.map(() => ids.length);
    host.extendSchema({
      typeDefs: \`
        type Pick { task: Task, must: Task!, owner: User }
        extend type Task { batchSize: Int! }
        extend type Query { whoami: String!, picked(ids: [ID!]!): [Task!]!, pick(id: ID!): Pick!, crash: Int }
        extend type Mutation { touch: Boolean! }\`,
      resolvers: {
        Task: { batchSize: (task, _, { load }) => load(batchSizes, task.id) },
        Query: {
          whoami: (_, __, { user }) => user.name,
          picked: (_, { ids }) => ids,
          pick: (_, { id }, { user }) => ({ task: id, must: id, owner: user.id }),
          crash() { throw new Error('secret'); },
        },
        Mutation: { touch: () => true },
      },
    });
  }`;

const app = await startApp(withPlugins({ kit: pluginSource('kit', KIT) }));
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
const project = await makeProject(ana);
const task = await makeTask(ana, project);
const reader = app.as({
  token: (await ana.rest('POST', '/api/tokens', { name: 'Report', read_only: true })).body.secret,
});

const call = (who, method, path, body?, headers?) =>
  who.rest(method, `/api/plugins/kit${path}`, body, headers);
const run = (who, q, variables = {}) =>
  call(who, 'GET', `/run?${new URLSearchParams({ q, v: JSON.stringify(variables) })}`);
const newTask = { input: { projectId: project.id, title: 'Weed' } };

describe('a route', () => {
  it('gets the caller and the request, and its result is sent as JSON', async () => {
    const reply = await call(ana, 'POST', '/echo/caf%C3%A9?a=1&b=2&b=3', '[ 1 ]', { 'x-colour': 'red' });
    expect([reply.status, reply.headers.get('cache-control')]).toEqual([201, 'no-store']);
    expect(reply.body).toEqual({
      user: { id: ana.id, name: 'Ana', email: ana.email, timeZone: 'UTC' },
      params: { word: 'café' },
      query: { a: '1', b: ['2', '3'] },
      body: [1],
      rawBody: '[ 1 ]',
      colour: 'red',
    });
    expect(await call(ana, 'GET', '')).toMatchObject({ status: 200, body: 'text' });
    expect(await call(ana, 'DELETE', '')).toMatchObject({ status: 204, text: '' });
  });

  it('needs a token unless it is public', async () => {
    expect((await call(app.visitor, 'POST', '/echo/a', '{')).status).toBe(401);
    expect((await call(app.visitor, 'POST', '/open')).body).toMatchObject({ user: null, rawBody: '' });
    expect((await call(ben, 'POST', '/open')).body.user.id).toBe(ben.id);
  });

  it('fails as the other routes do, and keeps an unexpected error to the log', async () => {
    expect((await call(ana, 'POST', '/open', '{')).body.fields).toEqual({ body: 'invalid JSON' });
    expect(await call(ana, 'GET', '/refuse')).toMatchObject({
      status: 409,
      body: { error: 'taken', code: 'CONFLICT', fields: { name: 'is taken' } },
    });
    expect((await call(ana, 'GET', '/crash')).body).toEqual({ error: 'internal error', code: 'INTERNAL' });
    expect(app.logs.findLast(({ level }) => level === 'error').err.message).toBe('secret');
  });

  it('is in the OpenAPI document', async () => {
    const { paths, tags } = (await app.visitor.rest('GET', '/api/openapi.json')).body;
    const { post } = paths['/api/plugins/kit/echo/{word}'];
    expect(post).toMatchObject({
      summary: 'Repeat a request',
      tags: ['Plugin: kit'],
      parameters: [
        { name: 'word', in: 'path', required: true },
        { name: 'Idempotency-Key', in: 'header' },
      ],
      responses: { 201: {}, 401: {}, 429: { description: 'Too often' } },
    });
    expect([post.security, paths['/api/plugins/kit/open'].post.security]).toEqual([undefined, []]);
    expect(tags).toContainEqual({ name: 'Plugin: kit' });
  });

  it('commits a transaction whole or not at all', async () => {
    const save = async (text) => (await call(ana, 'POST', '/notes', { text })).body;
    expect(await save('thrown')).toEqual({ outcome: 'failed', count: 0, day: '2027-03-12' });
    expect(await save('swallowed')).toMatchObject({ outcome: 'failed', count: 0 });
    expect(await save('kept')).toMatchObject({ outcome: 'saved', count: 1 });
  });
});

describe("a handler's graphql", () => {
  it('runs as the caller', async () => {
    const read = (who) => run(who, 'query ($id: ID!) { task(id: $id) { title } whoami }', { id: task.id });
    expect((await read(ana)).body).toEqual({ task: { title: 'Dig' }, whoami: 'Ana' });
    expect([(await read(ben)).status, (await read(app.visitor)).status]).toEqual([404, 401]);
    expect((await run(ana, TASK_CREATE, newTask)).body.taskCreate.task.creatorId).toBe(ana.id);
  });

  it('blames the caller for bad values, and the plugin for a bad operation', async () => {
    const blank = await run(ana, TASK_CREATE, { input: { ...newTask.input, title: ' ' } });
    expect([blank.status, blank.body.fields]).toEqual([400, { title: 'is required' }]);
    expect((await run(ana, TASK_CREATE)).status).toBe(400);
    expect((await run(ana, '{ nothing }')).status).toBe(500);
  });
});

it('lets a read-only token read, and write by no way', async () => {
  expect((await call(reader, 'GET', '')).status).toBe(200);
  expect(await reader.gql('{ whoami }')).toEqual({ whoami: 'Ana' });
  const refusals = [
    (await call(reader, 'POST', '/notes', { text: 'a' })).body,
    (await call(reader, 'POST', '/open')).body,
    (await run(reader, TASK_CREATE, newTask)).body,
    await reader.gqlError('mutation { touch }'),
  ];
  expect(refusals.map(({ code }) => code)).toEqual(Array(4).fill('FORBIDDEN'));
  expect(await ana.gql('mutation { touch }')).toEqual({ touch: true });
});

it("acts for a person with that person's rights, short of managing the account", async () => {
  const actAs = ({ id }, query, variables?) => call(ben, 'POST', `/as/${id}`, { query, variables });
  expect((await actAs(ana, TASK_CREATE, newTask)).body.taskCreate.task.creatorId).toBe(ana.id);
  expect((await actAs(ben, TASK_CREATE, newTask)).status).toBe(404);
  expect((await actAs(ana, 'mutation { profileUpdate(input: {}) { user { id } } }')).status).toBe(403);
  expect((await actAs({ id: 'nobody' }, '{ whoami }')).body.error).toBe('no such user');
  const gone = await app.person();
  await app.sql('update users set deactivated_at = now() where id = $1', [gone.id]);
  expect((await actAs(gone, '{ whoami }')).body.error).toBe('that account is deactivated');
});

describe('a GraphQL field', () => {
  it('needs a token, and hides an unexpected error', async () => {
    expect((await app.visitor.gqlError('{ whoami }')).code).toBe('UNAUTHENTICATED');
    expect(await ana.gqlError('{ crash }')).toEqual({ message: 'internal error', code: 'INTERNAL' });
  });

  it('turns ids into what the caller may see', async () => {
    const own = await makeTask(ben, await makeProject(ben), { title: 'Own' });
    const query = `{
      picked(ids: ["${task.id}", "${own.id}", "junk"]) { title status }
      pick(id: "${task.id}") { task { title } owner { name } }
    }`;
    expect(await ben.gql(query)).toEqual({
      picked: [{ title: 'Own', status: 'TODO' }],
      pick: { task: null, owner: { name: 'Ben' } },
    });
    expect((await ben.gqlError(`{ pick(id: "${task.id}") { must { title } } }`)).code).toBe('NOT_FOUND');
  });

  it('loads a list in one batch, and works in subscriptions', async () => {
    const shed = await makeProject(ana);
    const events = subscribe(
      ana,
      'subscription ($id: ID!) { projectEvents(projectId: $id, after: 1) { task { batchSize } } }',
      shed,
    );
    await makeTask(ana, shed);
    expect(await events.received(1)).toEqual([{ task: { batchSize: 1 } }]);
    await Promise.all([makeTask(ana, shed), makeTask(ana, shed)]);
    const { tasks } = await ana.gql(`{ tasks(filter: { projectId: "${shed.id}" }) { nodes { batchSize } } }`);
    expect(tasks.nodes).toEqual(Array(3).fill({ batchSize: 3 }));
  });
});
