import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { cleanUp, makeProject, PASSWORD, PROJECT_CREATE, startApp } from '#harness';

const ORIGIN = 'https://app.example';
const app = await startApp({ APP_LOG_LEVEL: 'trace' });
const published = await app.startAnother({
  CORS_ALLOWED_ORIGINS: ORIGIN,
  PUBLIC_URL: 'https://example.com/tasks/',
  TRUST_PROXY: 'loopback',
});
const ana = await app.person();

async function logLineOf(reply, { logs } = app) {
  const find = () =>
    logs.find(({ requestId, msg }) => requestId === reply.headers.get('x-request-id') && msg === 'request');
  await expect.poll(find).toBeDefined();
  return find();
}

describe('the log', () => {
  it("carries the caller's request id and trace id", async () => {
    const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
    const headers = { 'x-request-id': 'from-proxy-1', traceparent: `00-${traceId}-00f067aa0ba902b7-01` };
    const line = await logLineOf(await ana.rest('GET', '/api/auth/me', undefined, headers));
    expect(line).toMatchObject({
      level: 'info',
      requestId: 'from-proxy-1',
      traceId,
      method: 'GET',
      path: '/api/auth/me',
      status: 200,
    });
  });

  it('starts a new trace in place of a malformed one', async () => {
    const reply = await ana.rest('GET', '/api/auth/me', undefined, {
      traceparent: `00-${'0'.repeat(32)}-00f067aa0ba902b7-01`,
    });
    const { traceId, spanId } = await logLineOf(reply);
    expect(traceId).toMatch(/^(?!0+$)[\da-f]{32}$/);
    expect(reply.headers.get('traceparent')).toBe(`00-${traceId}-${spanId}-00`);
  });

  it('has a line for a URL that cannot be decoded', async () => {
    const reply = await ana.rest('GET', '/api/tasks/%zz');
    expect(reply.headers.has('x-request-id')).toBe(true);
    expect(await logLineOf(reply)).toMatchObject({ status: 404 });
  });

  it("holds no password, hash, token or people's text, even when a statement fails", async () => {
    await app.sql(`alter table users add constraint unwritable check (name not like '%Confidential%')`);
    await app.sql(`alter table projects add constraint unwritable check (name not like '%Confidential%')`);
    const name = 'A - Confidential - B';
    const { body } = await app.visitor.rest('POST', '/api/auth/login', {
      email: ana.email,
      password: PASSWORD,
    });
    const failed = [
      await app.visitor.rest('POST', '/api/auth/register', {
        name,
        email: 'b@example.com',
        password: PASSWORD,
      }),
      await ana.rest('POST', '/graphql', { query: PROJECT_CREATE, variables: { input: { name } } }),
    ];
    await logLineOf(await app.as(body).rest('GET', '/api/projects?s=Confidential'));

    expect(app.logs.filter(({ level }) => level === 'error')).toMatchObject(
      failed.map(({ headers }) => ({
        requestId: headers.get('x-request-id'),
        traceId: headers.get('traceparent').split('-')[1],
        err: { message: expect.stringContaining('violates check constraint') },
      })),
    );
    const written = JSON.stringify(app.logs);
    for (const secret of [PASSWORD, '$2b$', body.token, app.jwtSecret, app.databaseUrl, 'Confidential']) {
      expect(written).not.toContain(secret);
    }
  });

  it('takes the address from a proxy only if it is trusted', async () => {
    const addressSeenBy = async (server) =>
      (
        await logLineOf(
          await server.visitor.rest('GET', '/api/users', undefined, { 'x-forwarded-for': '203.0.113.9' }),
          server,
        )
      ).ip;
    expect([await addressSeenBy(app), await addressSeenBy(published)]).toEqual(['127.0.0.1', '203.0.113.9']);
  });
});

describe('CORS', () => {
  const preflight = ({ visitor }, path, origin) =>
    visitor.rest('OPTIONS', path, undefined, {
      origin,
      'access-control-request-method': 'PATCH',
      'access-control-request-headers': 'authorization',
    });

  it.each(['/api/projects', '/graphql'])('opens %s to the listed origins alone', async (path) => {
    const { status, headers } = await preflight(published, path, ORIGIN);
    expect(status).toBe(204);
    expect(Object.fromEntries(headers)).toMatchObject({
      'access-control-allow-origin': ORIGIN,
      'access-control-allow-headers': 'authorization',
      'access-control-allow-methods': expect.stringContaining('PATCH'),
    });
    for (const refused of [
      await preflight(published, path, 'https://other.example'),
      await preflight(app, path, ORIGIN),
    ]) {
      expect(refused.headers.has('access-control-allow-origin')).toBe(false);
    }
  });

  it('lets a listed origin send an idempotency key, and tell a replay', async () => {
    const { headers } = await published.visitor.rest('OPTIONS', '/api/projects', undefined, {
      origin: ORIGIN,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'idempotency-key',
    });
    expect(headers.get('access-control-allow-headers')).toBe('idempotency-key');
    const reply = await published.visitor.rest('POST', '/api/projects', {}, { origin: ORIGIN });
    expect(reply.headers.get('access-control-expose-headers')).toContain('idempotent-replayed');
  });

  it('lets a listed origin read an error', async () => {
    const { status, headers } = await published.visitor.rest('GET', '/api/users', undefined, {
      origin: ORIGIN,
    });
    expect([status, headers.get('access-control-allow-origin')]).toEqual([401, ORIGIN]);
  });
});

describe('security headers', () => {
  it.each(['GET /healthz', 'GET /api/users', 'GET /api/nowhere', 'POST /graphql'])(
    'come with %s',
    async (route) => {
      const [method, path] = route.split(' ');
      expect(Object.fromEntries((await ana.rest(method, path)).headers)).toMatchObject({
        'content-security-policy': expect.stringContaining("default-src 'self'"),
        'x-content-type-options': 'nosniff',
        'x-frame-options': 'DENY',
      });
    },
  );

  it('insist on HTTPS only where the server is published on it', async () => {
    const insists = async ({ visitor }) =>
      (await visitor.rest('GET', '/healthz')).headers.has('strict-transport-security');
    expect([await insists(app), await insists(published)]).toEqual([false, true]);
  });
});

it('answers under its sub-path whether or not a proxy strips it', async () => {
  for (const path of ['/tasks/api/auth/me', '/api/auth/me']) {
    expect((await published.as(ana).rest('GET', path)).body.user.id).toBe(ana.id);
  }
  expect((await published.visitor.rest('GET', '/tasks/api/openapi.json')).body.servers).toEqual([
    { url: '/tasks' },
  ]);
});

it('finishes a request in flight when it stops, and then lets its connection go', async () => {
  const stopping = await app.startAnother();
  const project = await makeProject(ana);
  const blocker = new pg.Client(app.databaseUrl);
  await blocker.connect();
  cleanUp(() => blocker.end());
  await blocker.query('begin; select from projects for update');
  const reply = stopping.as(ana).rest('PATCH', `/api/projects/${project.id}`, { name: 'Finished' });
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(() => app.sql(waiting)).toHaveLength(1);

  const stopped = stopping.server.stop();
  await expect.poll(() => stopping.visitor.rest('GET', '/healthz').catch(() => 'refused')).toBe('refused');
  await blocker.query('commit');
  const { body, headers } = await reply;
  expect([body.name, headers.get('connection')]).toEqual(['Finished', 'close']);
  await stopped;
});
