import { range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import { HOUR, makeProject, PASSWORD, startApp, startMailServer, tryLogin } from '#harness';

const mail = await startMailServer();
const app = await startApp({ RATE_LIMIT: 'on', TRUST_PROXY: 'loopback', ...mail.settings });
const other = await app.startAnother();

const from = (address: string) => ({ 'x-forwarded-for': address });
const tally = (values) =>
  Object.fromEntries([...new Set(values)].map((v) => [v, values.filter((each) => each === v).length]));
const statusesOf = async (count, request) =>
  tally((await Promise.all(range(count).map(request))).map(({ status }) => status));

describe('sign-in', () => {
  it('allows ten wrong guesses across processes, APIs, aliases and letter cases, and then not the right one', async () => {
    const ana = await app.person();
    const guess = (site, n) =>
      tryLogin(site, n % 2 ? ana.email : ana.email.toUpperCase(), 'wrong', from('192.0.2.1'));
    expect(await statusesOf(6, (n) => guess(n < 3 ? app : other, n))).toEqual({ 401: 6 });

    const input = `{ email: "${ana.email}", password: "wrong" }`;
    const query = `mutation { ${range(3)
      .map((n) => `a${n}: login(input: ${input}) { token }`)
      .join(' ')} }`;
    const codeOfQuery = async () =>
      (await app.visitor.rest('POST', '/graphql', { query }, from('192.0.2.1'))).body.errors[0].extensions
        .code;
    expect(await codeOfQuery()).toBe('UNAUTHENTICATED');
    // The first refusal ends a mutation, so its other aliases guess nothing.
    expect(await statusesOf(6, (n) => guess(other, n))).toEqual({ 401: 3, 429: 3 });
    expect(await codeOfQuery()).toBe('RATE_LIMITED');

    const refused = await tryLogin(app, ana.email, PASSWORD, from('192.0.2.1'));
    expect(refused.body).toMatchObject({
      code: 'RATE_LIMITED',
      error: expect.stringMatching(/try again in \d+ seconds/),
    });
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);

    // The guesser has locked nobody else out, nor themselves for good.
    expect((await tryLogin(app, ana.email, PASSWORD, from('192.0.2.2'))).status).toBe(200);
    app.clock.advance(HOUR);
    expect((await tryLogin(app, ana.email, PASSWORD, from('192.0.2.1'))).status).toBe(200);
  });

  it('does not count those that succeed', async () => {
    const ana = await app.person();
    for (const _ of range(11)) expect((await tryLogin(app, ana.email)).status).toBe(200);
  });
});

describe('a reset link', () => {
  const ask = (site, email, address) =>
    site.visitor.rest('POST', '/api/auth/forgot-password', { email }, from(address));

  it('is mailed three times to one address, whoever asks and whether or not it has an account', async () => {
    expect(await statusesOf(5, (n) => ask(app, 'nobody@example.com', `192.0.2.${10 + n}`))).toEqual({
      204: 3,
      429: 2,
    });
  });

  it('is limited for a whole IPv6 network, which a client behind the proxy cannot disown', async () => {
    const request = (n) => ask(app, `six${n}@example.com`, `192.0.2.${100 + n}, 2001:db8::${n + 1}`);
    expect(await statusesOf(22, request)).toEqual({ 204: 20, 429: 2 });
    expect((await ask(app, 'next@example.com', '2001:db8:0:1::1')).status).toBe(204);
  });

  it('goes by the connection where no proxy is trusted', async () => {
    const direct = await app.startAnother({ TRUST_PROXY: 'off' });
    const request = (n) => ask(direct, `four${n}@example.com`, `192.0.2.${200 + n}`);
    expect(await statusesOf(22, request)).toEqual({ 204: 20, 429: 2 });
  });
});

it('limits registration, guesses at reset links and invitations by mail', async () => {
  const post = (path, body) => () => app.visitor.rest('POST', `/api/auth/${path}`, body, from('192.0.2.3'));
  const account = { name: 'Ben', email: 'ben@example.com', password: PASSWORD };
  const closed = await app.startAnother({ REGISTRATION: 'invite' });
  const register = () =>
    closed.visitor.rest('POST', '/api/auth/register', { ...account, invitation: 'guess' });
  expect(await statusesOf(31, register)).toEqual({ 403: 30, 429: 1 });
  expect(await statusesOf(21, post('reset-password', { token: 'guess', password: PASSWORD }))).toEqual({
    400: 20,
    429: 1,
  });

  const ana = await app.person();
  const path = `/api/projects/${(await makeProject(ana)).id}/invitations`;
  const invite = () => ana.rest('POST', path, { role: 'viewer', email: 'ben@example.com' });
  expect(await statusesOf(51, invite)).toEqual({ 201: 50, 429: 1 });
});

it('limits guesses at the password of someone who is signed in', async () => {
  const ana = await app.person();
  const guess = () =>
    ana.rest('PUT', '/api/auth/email', { email: 'new@example.com', current_password: 'wrong' });
  expect(await statusesOf(6, guess)).toEqual({ 400: 5, 429: 1 });
});
