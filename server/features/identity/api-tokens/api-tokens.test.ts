import { expect, it } from 'vitest';
import { HOUR, makeProject, makeTask, startApp, subscribe, TASK_CREATE } from '#harness';

const app = await startApp();

async function tokenOf(person, fields = {}) {
  const { status, body } = await person.rest('POST', '/api/tokens', { name: 'Report', ...fields });
  expect(status).toBe(201);
  return Object.assign(app.as({ token: body.secret }), { id: body.id, secret: body.secret });
}

const listOf = async (person, search = '') =>
  (await person.rest('GET', `/api/tokens?s=${search}`)).body.tokens;

it('acts as its owner in REST, GraphQL and subscriptions', async () => {
  const ana = await app.person();
  const token = await tokenOf(ana);
  const project = (await token.rest('POST', '/api/projects', { name: 'Shed' })).body;
  expect(project.owner_id).toBe(ana.id);
  const events = subscribe(
    token,
    'subscription ($id: ID!) { projectEvents(projectId: $id, after: 1) { actor { id } } }',
    project,
  );
  await makeTask(token, project);
  expect(await events.received(1)).toEqual([{ actor: { id: ana.id } }]);
});

it('shows the secret once, and neither stores, lists nor logs it', async () => {
  const ana = await app.person();
  const token = await tokenOf(ana, { read_only: true });
  await token.rest('GET', '/api/projects');
  const listed = await listOf(ana);
  expect(Object.keys(listed[0]).sort()).toEqual([
    'created_at',
    'expires_at',
    'id',
    'last_used_at',
    'name',
    'read_only',
  ]);
  expect(JSON.stringify([listed, await app.sql('select * from api_tokens'), app.logs])).not.toContain(
    token.secret.slice(3),
  );
  expect((await ana.gqlError('{ apiTokens { nodes { digest } } }')).code).toBe('VALIDATION_FAILED');
});

it('refuses a read-only token every change', async () => {
  const ana = await app.person();
  const project = await makeProject(ana);
  const token = await tokenOf(ana, { read_only: true });
  expect((await token.rest('DELETE', `/api/projects/${project.id}`)).body).toEqual({
    code: 'FORBIDDEN',
    error: 'this API token is read-only',
  });
  expect((await token.gqlError(TASK_CREATE, { input: { projectId: project.id, title: 'Dig' } })).code).toBe(
    'FORBIDDEN',
  );
  expect((await token.rest('GET', `/api/projects/${project.id}`)).body.tasks).toEqual([]);
});

it('cannot manage the account or its tokens, or be exchanged for a sign-in', async () => {
  const token = await tokenOf(await app.person());
  const requests = [
    ['GET', '/api/tokens'],
    ['POST', '/api/tokens', { name: 'Another' }],
    ['DELETE', `/api/tokens/${token.id}`],
    ['PATCH', '/api/auth/me', { time_zone: 'Asia/Tokyo' }],
    ['POST', '/api/auth/refresh'],
    ['POST', '/api/auth/logout'],
  ] as const;
  for (const [method, path, body] of requests)
    expect([path, (await token.rest(method, path, body)).status]).toEqual([path, 403]);
});

it('records its last use, and stops at its expiry', async () => {
  app.clock.set('2027-03-01T08:00:00Z');
  const ana = await app.person();
  const token = await tokenOf(ana, { expires_in_days: 1 });
  expect(await listOf(ana)).toMatchObject([{ last_used_at: null, expires_at: '2027-03-02T08:00:00.000Z' }]);
  app.clock.advance(23 * HOUR);
  expect((await token.rest('GET', '/api/auth/me')).status).toBe(200);
  app.clock.advance(HOUR);
  expect((await token.rest('GET', '/api/auth/me')).status).toBe(401);
  expect(await listOf(ana)).toMatchObject([{ last_used_at: '2027-03-02T07:00:00.000Z' }]);
});

it('is revoked by its owner alone, which ends its subscriptions', async () => {
  const [ana, ben] = [await app.person(), await app.person()];
  const token = await tokenOf(ana);
  const stream = subscribe(token, 'subscription { myWorkChanged }');
  await stream.received(1);
  expect(await listOf(ben)).toEqual([]);
  expect((await ben.rest('DELETE', `/api/tokens/${token.id}`)).status).toBe(404);

  expect((await ana.rest('DELETE', `/api/tokens/${token.id}`)).status).toBe(204);
  expect(await stream.ended).toEqual({ closeCode: 4403 });
  expect((await token.rest('GET', '/api/auth/me')).status).toBe(401);
});

it('names what is wrong with a new token, and is searched by name', async () => {
  const ana = await app.person();
  const { body } = await ana.rest('POST', '/api/tokens', { name: ' ', read_only: 'yes', expires_in_days: 0 });
  expect(body.fields).toEqual({
    name: 'is required',
    read_only: 'must be true or false',
    expires_in_days: 'must be between 1 and 3650',
  });
  await tokenOf(ana);
  await tokenOf(ana, { name: 'Café sync' });
  expect(await listOf(ana, 'cafe')).toMatchObject([{ name: 'Café sync' }]);
});
