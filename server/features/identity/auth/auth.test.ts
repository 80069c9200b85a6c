import { randomUUID } from 'node:crypto';
import bcrypt from 'bcrypt';
import jwt from 'jsonwebtoken';
import { describe, expect, it, vi } from 'vitest';
import { HOUR, PASSWORD, startApp } from '#harness';

const app = await startApp();
const { visitor } = app;

const REGISTER =
  'mutation ($input: RegisterInput!) { register(input: $input) { token user { id email timeZone } } }';
const LOGIN = 'mutation ($input: LoginInput!) { login(input: $input) { token user { id } } }';

const login = async (email, password = PASSWORD) =>
  (await visitor.gql(LOGIN, { input: { email, password } })).login;
const signIn = async () => app.as(await login((await app.person()).email));
const refresh = async (client) => app.as((await client.gql('mutation { refresh { token } }')).refresh);
const statusFor = async (client) => (await client.rest('GET', '/api/auth/me')).status;

describe('registering', () => {
  it('keeps one account for an email in any letter case', async () => {
    const input = { name: 'Ana', email: 'ana@example.com', password: PASSWORD };
    const { register } = await visitor.gql(REGISTER, { input });
    expect(register.user).toMatchObject({ email: 'ana@example.com', timeZone: 'UTC' });
    expect(await app.as(register).gql('{ me { id } }')).toEqual({ me: { id: register.user.id } });

    expect((await login('Ana@Example.com')).user.id).toBe(register.user.id);
    expect(await visitor.gqlError(REGISTER, { input: { ...input, email: 'Ana@Example.com' } })).toMatchObject(
      {
        code: 'VALIDATION_FAILED',
        fields: { email: 'already registered' },
      },
    );
  });

  it.each([
    ['ΟΔΟΣ@example.com', 'οδοσ@example.com'],
    ['İPEK@example.com', 'ipek@example.com'],
    ['jose\u0301@example.com', 'josé@example.com'],
  ])('knows %s as the %s that the Go service stored', async (typed, stored) => {
    const [owner, other] = [await app.person(), await app.person()];
    await app.sql('update users set email = $2 where id = $1', [owner.id, stored]);
    expect((await login(typed)).user.id).toBe(owner.id);

    const taken = { status: 400, body: { fields: { email: 'already registered' } } };
    const account = { name: 'Twin', email: typed, password: PASSWORD };
    expect(await visitor.rest('POST', '/api/auth/register', account)).toMatchObject(taken);
    const change = { email: typed, current_password: PASSWORD };
    expect(await other.rest('PUT', '/api/auth/email', change)).toMatchObject(taken);
    expect((await owner.rest('PUT', '/api/auth/email', change)).status).toBe(200);
  });

  it('makes one account of two requests at once, with a bcrypt hash of cost 12', async () => {
    vi.mocked(bcrypt.hash).mockRestore();
    const body = { name: 'Ben', email: 'ben@example.com', password: PASSWORD };
    const replies = await Promise.all([1, 2].map(() => visitor.rest('POST', '/api/auth/register', body)));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 400]);
    expect(await app.sql('select password_hash from users where email = $1', [body.email])).toEqual([
      { password_hash: expect.stringMatching(/^\$2b\$12\$/) },
    ]);
  });

  it('refuses a password past 72 bytes, and never signs in on the first 72 alone', async () => {
    const input = { name: 'Cy', email: 'cy@example.com', password: 'é'.repeat(36) };
    const longer = { ...input, password: `${input.password}!` };
    expect((await visitor.gqlError(REGISTER, { input: longer })).fields).toEqual({
      password: 'must be at most 72 bytes',
    });
    await visitor.gql(REGISTER, { input });
    expect((await visitor.rest('POST', '/api/auth/login', longer)).status).toBe(401);
    expect((await visitor.rest('POST', '/api/auth/login', input)).status).toBe(200);
  });

  it('is forbidden once registration is closed, while signing in still works', async () => {
    const closed = await app.startAnother({ REGISTRATION: 'closed' });
    const input = { name: 'Di', email: 'di@example.com', password: PASSWORD };
    expect((await closed.visitor.gqlError(REGISTER, { input })).code).toBe('FORBIDDEN');
    const { id, email } = await app.person();
    expect((await closed.visitor.gql(LOGIN, { input: { email, password: PASSWORD } })).login.user.id).toBe(
      id,
    );
  });
});

describe('a sign-in', () => {
  it('has a token for 24 hours, and its row is cleared away at the next one after 30 days', async () => {
    app.clock.set('2027-03-01T08:00:00Z');
    const { id, email } = await app.person();
    const ana = app.as(await login(email));
    app.clock.advance(24 * HOUR - 1000);
    expect(await statusFor(ana)).toBe(200);
    app.clock.advance(1000);
    expect(await statusFor(ana)).toBe(401);
    expect((await ana.gqlError('mutation { refresh { token } }')).code).toBe('UNAUTHENTICATED');

    app.clock.advance(29 * 24 * HOUR);
    await login(email);
    const expired = 'select from user_sessions where user_id = $1 and expires_at <= $2';
    expect(await app.sql(expired, [id, app.clock.now()])).toEqual([]);
  });

  it('gets a token for 24 hours from each refresh, while the older one runs out', async () => {
    const first = await signIn();
    app.clock.advance(20 * HOUR);
    const second = await refresh(first);
    expect(await statusFor(first)).toBe(200);
    app.clock.advance(23 * HOUR);
    expect([await statusFor(first), await statusFor(second)]).toEqual([401, 200]);
    app.clock.advance(HOUR);
    expect(await statusFor(second)).toBe(401);
  });

  it('loses all of its tokens at sign-out, on every server', async () => {
    const first = await app.person();
    const second = await refresh(first);
    const elsewhere = (await app.startAnother()).as(second);
    expect(await statusFor(elsewhere)).toBe(200);
    expect(await first.gql('mutation { logout }')).toEqual({ logout: true });
    expect(await Promise.all([first, second, elsewhere].map(statusFor))).toEqual([401, 401, 401]);
  });

  it("belongs to the person in its row, whatever the token's claims say", async () => {
    const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
    const claims = {
      ...jwt.decode(ana.token, { json: true }),
      sub: ben.id,
      user_id: ben.id,
      email: ben.email,
    };
    const token = jwt.sign(claims, app.jwtSecret);
    expect(await app.as({ token }).gql('{ me { name } }')).toEqual({ me: { name: 'Ana' } });
  });

  it.each([
    ['has another secret', (claims) => jwt.sign(claims, 'another secret')],
    ['has no signature', (claims) => jwt.sign(claims, '', { algorithm: 'none' })],
    ['has another issuer', (claims) => jwt.sign({ ...claims, iss: 'other' }, app.jwtSecret)],
    ['names no row', (claims) => jwt.sign({ ...claims, jti: randomUUID() }, app.jwtSecret)],
    ['names a row by no UUID', (claims) => jwt.sign({ ...claims, jti: '7' }, app.jwtSecret)],
  ])('is not had with a token that %s', async (_, sign) => {
    const token = sign(jwt.decode((await app.person()).token));
    expect(await statusFor(app.as({ token }))).toBe(401);
  });
});
