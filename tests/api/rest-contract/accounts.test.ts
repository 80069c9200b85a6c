import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { describe, it } from 'vitest';
import { PASSWORD } from '#harness';
import { address, UUID, startContract } from './contract.ts';

const { call, ok, refused, invalid, owner, helper, login } = await startContract({ SEED_DEMO: 'on' });

describe('service', () => {
  it('reports health without a token', async () => {
    assert.deepEqual(await ok(200, null, 'GET', '/healthz'), { ok: true });
  });
  it('seeds one demo project with a task in each status', async () => {
    const demo = await login('test@example.com', 'password123');
    const found = (await ok(200, demo, 'GET', '/api/projects')).projects.filter(
      (p) => p.name === 'Demo Project',
    );
    assert.equal(found.length, 1);
    const { tasks } = await ok(200, demo, 'GET', `/api/projects/${found[0].id}`);
    assert.deepEqual(tasks.map((t) => t.status).sort(), ['done', 'in_progress', 'todo']);
  });
  it('continues a W3C trace', async () => {
    const trace = randomUUID().replaceAll('-', '');
    const reply = await call(owner, 'GET', '/api/auth/me', undefined, {
      traceparent: `00-${trace}-00f067aa0ba902b7-01`,
    });
    assert.match(reply.headers.get('traceparent'), new RegExp(`^00-${trace}-`));
  });
  it("reads JSON sent with curl's default content type", async () => {
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    assert.equal((await ok(201, owner, 'POST', '/api/projects', { name: 'a=b&c' }, form)).name, 'a=b&c');
  });
  it('names a body that is not JSON', async () => {
    await invalid({ body: 'invalid JSON' }, owner, 'POST', '/api/projects', '{"name":');
    await invalid({ body: 'invalid JSON' }, owner, 'POST', '/api/projects', '');
  });
});

describe('accounts', () => {
  it('trims the name, and trims and lower-cases the email', async () => {
    const email = address();
    const sent = { name: '  Zoë  ', email: ` ${email.toUpperCase()} `, password: PASSWORD };
    const { user } = await ok(201, null, 'POST', '/api/auth/register', sent);
    assert.match(user.id, UUID);
    assert.deepEqual([user.name, user.email], ['Zoë', email]);
    assert.equal((await login(sent.email)).user.id, user.id);
  });
  it('reports every bad field at once', async () => {
    const path = '/api/auth/register';
    await invalid(
      { name: 'is required', email: 'is required', password: 'is required' },
      null,
      'POST',
      path,
      {},
    );
    await invalid({ email: 'is invalid', password: 'must be at least 8 characters' }, null, 'POST', path, {
      name: 'N',
      email: 'nope',
      password: '1234567',
    });
    await invalid({ email: 'already registered' }, null, 'POST', path, {
      name: 'N',
      email: owner.user.email.toUpperCase(),
      password: PASSWORD,
    });
    await invalid({ email: 'is required', password: 'is required' }, null, 'POST', '/api/auth/login', {});
  });
  it('answers a wrong password and an unknown email alike', async () => {
    await refused(401, null, 'POST', '/api/auth/login', { email: owner.user.email, password: 'wrong wrong' });
    await refused(401, null, 'POST', '/api/auth/login', { email: address(), password: PASSWORD });
  });
  it('issues a 24-hour HS256 token that names its session', async () => {
    const { token } = await login(owner.user.email);
    const [header, claims] = token.split('.', 2).map((part) => JSON.parse(Buffer.from(part, 'base64url')));
    assert.equal(header.alg, 'HS256');
    assert.deepEqual(
      [claims.user_id, claims.sub, claims.email, claims.iss],
      [owner.user.id, owner.user.id, owner.user.email, 'taskflow'],
    );
    assert.match(claims.jti, UUID);
    assert.ok(Math.abs(claims.exp - claims.iat - 86_400) <= 2);
  });
  it('ends one session at logout and leaves the others', async () => {
    const second = await login(owner.user.email);
    assert.deepEqual((await ok(200, second, 'GET', '/api/auth/me')).user, owner.user);
    await ok(204, second, 'POST', '/api/auth/logout');
    await refused(401, second, 'GET', '/api/auth/me');
    await ok(200, owner, 'GET', '/api/auth/me');
  });
  it('takes the Bearer scheme in any letter case', async () => {
    await ok(200, null, 'GET', '/api/auth/me', undefined, { authorization: `bearer ${owner.token}` });
  });
  it('answers 401 before anything else on every protected route', async () => {
    const p = `/api/projects/${randomUUID()}`;
    const routes = [
      'GET /api/auth/me',
      'POST /api/auth/logout',
      'GET /api/users',
      'GET /api/projects',
      'POST /api/projects',
      `GET ${p}`,
      `PATCH ${p}`,
      `DELETE ${p}`,
      `GET ${p}/collaborators`,
      `GET ${p}/stats`,
      `GET ${p}/tasks`,
      `POST ${p}/tasks`,
      'PATCH /api/tasks/x',
      'DELETE /api/tasks/x',
    ];
    for (const route of routes)
      for (const who of [null, { token: 'junk' }]) await refused(401, who, ...route.split(' '));
  });
  it('lists users for the assignee picker, without secrets', async () => {
    const reply = await call(owner, 'GET', '/api/users');
    assert.deepEqual(
      reply.body.users.find((u) => u.id === helper.user.id),
      helper.user,
    );
    assert.doesNotMatch(reply.text, /password|\$2[aby]\$/);
  });
});
