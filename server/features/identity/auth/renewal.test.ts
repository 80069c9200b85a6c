import { randomUUID } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { beforeEach, describe, expect, it } from 'vitest';
import {
  HOUR,
  isSignedIn,
  makeAdministrator,
  makeProject,
  makeResetToken,
  PASSWORD,
  runJob,
  send,
  startApp,
  subscribe,
  tryLogin,
} from '#harness';

const DAY = 24 * HOUR;
const RENEW =
  'mutation ($token: String!) { signInRenew(refreshToken: $token) { token refreshToken user { id } } }';

const app = await startApp();
const startStrict = () => app.startAnother({ SESSION_IDLE_DAYS: '2' });
beforeEach(() => app.clock.set('2127-03-01T08:00:00Z'));

async function signIn(server = app) {
  const person = await app.person();
  const { token, refresh_token: refreshToken } = (await tryLogin(server, person.email)).body;
  return { person, token, refreshToken, client: app.as({ token }) };
}
const renew = (refresh_token, client = app.visitor) =>
  client.rest('POST', '/api/auth/renew', { refresh_token });
const statusOf = async (token, server = app) => (await renew(token, server.visitor)).status;

describe('a refresh token', () => {
  it('comes with each way of signing in', async () => {
    const input = { name: 'Ana', email: 'ana@example.com', password: PASSWORD };
    const reset = { token: await makeResetToken(app, await app.person()), password: PASSWORD };
    for (const { refresh_token: token, user } of [
      await send(app.visitor, 'POST', '/auth/register', input),
      await send(app.visitor, 'POST', '/auth/login', input),
      await send(app.visitor, 'POST', '/auth/reset-password', reset),
      await send(await app.person(), 'POST', '/auth/refresh'),
    ])
      expect((await renew(token)).body.user).toEqual(user);
  });

  it('renews the same sign-in in a request that carries the expired token', async () => {
    const { person, token, refreshToken, client } = await signIn();
    app.clock.advance(3 * DAY);
    const { signInRenew: fresh } = await client.gql(RENEW, { token: refreshToken });
    expect(fresh.user.id).toBe(person.id);
    expect(jwt.decode(fresh.token).jti).toBe(jwt.decode(token).jti);
    expect((await renew(fresh.refreshToken, client)).status).toBe(200);
    expect((await client.gqlError('mutation { refresh { token } }')).code).toBe('UNAUTHENTICATED');

    app.clock.advance(DAY - 1000);
    expect(await isSignedIn(app.as(fresh))).toBe(true);
    app.clock.advance(1000);
    expect(await isSignedIn(app.as(fresh))).toBe(false);
  });

  it('renews its own sign-in, whoever sends it', async () => {
    const { person, refreshToken } = await signIn();
    const { body } = await renew(refreshToken, await app.person('Ben'));
    expect((await send(app.as(body), 'GET', '/auth/me')).user.id).toBe(person.id);
  });

  it('serves several tabs at once', async () => {
    const { refreshToken } = await signIn();
    app.clock.advance(2 * DAY);
    const replies = await Promise.all([1, 2, 3].map(() => renew(refreshToken)));
    expect(await Promise.all(replies.map(({ body }) => isSignedIn(app.as(body))))).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('works until the sign-in has been idle for 30 days', async () => {
    const { refreshToken } = await signIn();
    for (const _ of [1, 2]) {
      app.clock.advance(30 * DAY - 1000);
      await runJob(app, 'sweep-sign-ins');
      expect(await statusOf(refreshToken)).toBe(200);
    }
    app.clock.advance(30 * DAY);
    expect((await app.visitor.gqlError(RENEW, { token: refreshToken })).code).toBe('UNAUTHENTICATED');
  });

  it.each([
    ['a sign-out', ({ client }) => send(client, 'POST', '/auth/logout')],
    ['signing out the others', ({ person }) => send(person, 'POST', '/auth/logout-others')],
    [
      'a new password',
      ({ person }) =>
        send(person, 'PUT', '/auth/password', { current_password: PASSWORD, new_password: 'another one' }),
    ],
    [
      'a deactivation, even one that is taken back',
      async ({ person }) => {
        const admin = await makeAdministrator(app, await app.person());
        for (const is_active of [false, true])
          await send(admin, 'PATCH', `/admin/accounts/${person.id}`, { is_active });
      },
    ],
    [
      'a deactivation that left its row',
      ({ person }) => app.sql('update users set deactivated_at = now() where id = $1', [person.id]),
    ],
  ])('ends with %s', async (_, end) => {
    const signedIn = await signIn();
    await end(signedIn);
    expect(await statusOf(signedIn.refreshToken)).toBe(401);
  });

  it('is no bearer token, and nothing else passes as one', async () => {
    const { token, refreshToken, client } = await signIn();
    const bearer = app.as({ token: refreshToken });
    expect(await isSignedIn(bearer)).toBe(false);
    expect(await subscribe(bearer, 'subscription { myWorkChanged }').ended).toEqual({ closeCode: 4403 });

    const claims = jwt.decode(refreshToken);
    for (const other of [
      token,
      (await send(client, 'POST', '/tokens', { name: 'Script' })).secret,
      jwt.sign({ ...claims, iss: jwt.decode(token).iss }, app.jwtSecret),
      jwt.sign(claims, 'another secret'),
      jwt.sign(claims, '', { algorithm: 'none' }),
      jwt.sign({ ...claims, sub: randomUUID() }, app.jwtSecret),
      jwt.sign({ ...claims, sub: '7' }, app.jwtSecret),
      'nonsense',
    ])
      expect(await statusOf(other), other).toBe(401);
    expect((await renew(undefined)).body.fields).toEqual({ refresh_token: 'is required' });
  });
});

describe('a sign-in', () => {
  it('ends after the idle days of the setting', async () => {
    const strict = await startStrict();
    const { refreshToken } = await signIn(strict);
    app.clock.advance(2 * DAY - 1000);
    expect(await statusOf(refreshToken, strict)).toBe(200);
    app.clock.advance(2 * DAY);
    expect([await statusOf(refreshToken, strict), await statusOf(refreshToken)]).toEqual([401, 401]);
  });

  it('follows a setting that was lowered after it began', async () => {
    const strict = await startStrict();
    const { person, refreshToken } = await signIn();
    app.clock.advance(2 * DAY);
    const countOn = async (server) =>
      (await server.as(person).gql('{ signIns { totalCount } }')).signIns.totalCount;
    expect([await countOn(app), await countOn(strict)]).toEqual([2, 1]);
    expect(await statusOf(refreshToken, strict)).toBe(401);
    expect(await strict.as(person).gql('mutation { signInEndOthers { count } }')).toEqual({
      signInEndOthers: { count: 0 },
    });
  });

  it('of release 0.1.0 works, and gets a refresh token from a refresh', async () => {
    const { token, client } = await signIn();
    await app.sql(
      `update user_sessions set refreshed_at = null, expires_at = created_at + '24 hours' where id = $1`,
      [jwt.decode(token).jti],
    );
    app.clock.advance(23 * HOUR);
    const { refresh_token: refreshToken } = await send(client, 'POST', '/auth/refresh');
    app.clock.advance(29 * DAY);
    expect(await statusOf(refreshToken)).toBe(200);
  });

  it('does not keep a socket open past the 24 hours of its token', async () => {
    const { person, client, refreshToken } = await signIn();
    const stream = subscribe(client, 'subscription { myWorkChanged }');
    await stream.first;
    app.clock.advance(DAY);
    expect(await statusOf(refreshToken)).toBe(200);
    await makeProject(person);
    expect(await stream.ended).toMatchObject({ code: 'UNAUTHENTICATED' });
    expect(await subscribe(client, 'subscription { myWorkChanged }').ended).toEqual({ closeCode: 4403 });
  });
});
