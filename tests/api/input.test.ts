import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { makeProject, makeTask, startApp, TASK_CREATE, TASK_UPDATE, updateTask } from '#harness';

const app = await startApp();
const ana = await app.person();
const project = await makeProject(ana);
const task = await makeTask(ana, project);

const everything = () =>
  Promise.all(
    ['users', 'projects', 'tasks', 'events'].map((table) => app.sql(`select * from ${table} order by id`)),
  );
const pathOf = (route) => route.replace('{project}', project.id).replace('{task}', task.id).split(' ');

describe('bad REST input is refused by name and changes nothing', () => {
  const account = { name: 'Ana', email: 'new@example.com', password: 'long enough' };
  it.each([
    ['POST /api/auth/register', 'email', { ...account, email: 'a\0@example.com' }],
    ['POST /api/auth/register', 'email', { ...account, email: 'a@b@example.com' }],
    ['POST /api/auth/register', 'password', { ...account, password: 12345678 }],
    ['POST /api/auth/register', 'password', { ...account, password: '🌱🌱🌱🌱' }],
    ['POST /api/auth/login', 'email', { email: 'a\0', password: 'x' }],
    ['PATCH /api/auth/me', 'time_zone', { time_zone: 7 }],
    ['POST /api/projects', 'body', []],
    ['POST /api/projects', 'body', 'null'],
    ['POST /api/projects', 'name', { name: 'x'.repeat(501) }],
    ['POST /api/projects', 'name', { name: 'half \ud83c' }],
    ['POST /api/projects', 'id', { id: 7, name: 'Shed' }],
    ['PATCH /api/projects/{project}', 'name', { name: { text: 'Shed' } }],
    ['PATCH /api/projects/{project}', 'owner_id', { name: 'Shed', owner_id: randomUUID() }],
    ['POST /api/projects/{project}/tasks', 'description', { title: 'T', description: 'x'.repeat(100_001) }],
    ['POST /api/projects/{project}/tasks', 'status', { title: 'T', status: ['todo'] }],
    ['PATCH /api/tasks/{task}', 'assignee_id', { title: 'T', assignee_id: randomUUID() }],
    ['PATCH /api/tasks/{task}', 'due_date', { title: 'T', due_date: '0000-01-01' }],
    ['PATCH /api/tasks/{task}', 'due_date', { due_date: '2099-03-12T00:00:00Z' }],
    ['PATCH /api/tasks/{task}', 'description', { description: 'a\0b' }],
    ['GET /api/tasks?s=%00', 's', undefined],
    ['GET /api/users?s=a&s=b', 's', undefined],
    ['GET /api/tasks?priority=urgent', 'priority', undefined],
  ])('%s with a bad %s (case %$)', async (route, field, body) => {
    const before = await everything();
    const [method, path] = pathOf(route);
    const reply = await ana.rest(method, path, body);
    expect([reply.status, reply.body.code, Object.keys(reply.body.fields ?? {})]).toEqual([
      400,
      'VALIDATION_FAILED',
      [field],
    ]);
    expect(await everything()).toEqual(before);
  });

  it('refuses a body over 1 MiB in both APIs', async () => {
    const body = { name: 'x'.repeat(1024 * 1024) };
    const refusal = { code: 'TOO_LARGE', fields: { body: 'must be at most 1 MiB' } };
    expect(await ana.rest('POST', '/api/projects', body)).toMatchObject({ status: 413, body: refusal });
    expect(await ana.gqlError('{ me { id } }', body)).toMatchObject(refusal);
  });

  it.each(['%00', '%zz', 'x'.repeat(300)])('finds nothing under a malformed id (case %$)', async (id) => {
    expect(await ana.rest('GET', `/api/tasks/${id}`)).toMatchObject({
      status: 404,
      body: { code: 'NOT_FOUND' },
    });
  });

  it('pages past the end for a huge page number', async () => {
    const reply = await ana.rest('GET', `/api/tasks?limit=100&page=${'9'.repeat(30)}`);
    expect(reply).toMatchObject({ status: 200, body: { tasks: [] } });
  });
});

describe('bad GraphQL input is refused by name and changes nothing', () => {
  const update = (input) => [TASK_UPDATE, { id: task.id, input }];
  it.each([
    ['title', ...update({ title: null })],
    ['title', ...update({ title: 7 })],
    ['status', ...update({ status: null })],
    ['status', ...update({ status: 'done' })],
    ['colour', ...update({ colour: 'red' })],
    ['dueDate', ...update({ title: 'T', dueDate: '2099-02-30' })],
    ['assigneeId', ...update({ assigneeId: 'x' })],
    ['title', TASK_CREATE, { input: { projectId: project.id } }],
    ['first', '{ tasks(first: 501) { totalCount } }', {}],
    ['first', '{ projects(first: -1) { totalCount } }', {}],
    ['offset', '{ users(offset: -1) { totalCount } }', {}],
    ['dueFrom', '{ tasks(filter: { dueFrom: "soon" }) { totalCount } }', {}],
    ['search', 'query ($search: String) { projects(search: $search) { totalCount } }', { search: '\0' }],
  ])('a bad %s (case %$)', async (field, query, variables) => {
    const before = await everything();
    const { code, fields } = await ana.gqlError(query, variables);
    expect([code, Object.keys(fields ?? {})]).toEqual(['VALIDATION_FAILED', [field]]);
    expect(await everything()).toEqual(before);
  });

  it.each([
    '',
    '{"query":',
    '{}',
    '[]',
    '{"query":"{"}',
    '{"query":"{ nothing }"}',
    '{"query":"{ me { id } }","variables":7}',
    '{"query":"{ me { id } }","operationName":"Other"}',
  ])('answers the body %j with 400', async (body) => {
    const reply = await ana.rest('POST', '/graphql', body);
    expect([reply.status, reply.body.errors[0].extensions.code]).toEqual([400, 'VALIDATION_FAILED']);
  });
});

describe('text', () => {
  it.each([
    'Why? Why??',
    String.raw`\? \\? \\ \n ends in\ `.trim(),
    '$1 $& $$ :name',
    `it's "quoted" '); --`,
    '👩‍👩‍👧 𝒳 עברית',
    '{"a":[1]}',
    'null',
    '[raw]: ? (#0)',
    '🌱'.repeat(500),
  ])('is stored as it was written (case %$)', async (text) => {
    const own = await makeProject(ana, { name: text, description: text });
    const created = await makeTask(ana, own, { title: text, description: ` ${text}\r\n` });
    const edited = await makeTask(ana, own);
    await updateTask(ana, edited, { title: text, description: ` ${text}\r\n` });

    const stored = { title: text, description: ` ${text}\r\n` };
    expect((await ana.rest('GET', `/api/projects/${own.id}`)).body).toMatchObject({
      name: text,
      description: text,
      tasks: [stored, stored],
    });
    const found = await ana.rest('GET', `/api/projects/${own.id}/tasks?s=${encodeURIComponent(text)}`);
    expect(found.body.total).toBe(2);
    expect(await app.sql('select after from events where subject_id = $1', [created.id])).toMatchObject([
      { after: stored },
    ]);
  });
});
