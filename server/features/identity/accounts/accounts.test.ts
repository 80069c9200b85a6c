import { describe, expect, it } from 'vitest';
import {
  HOUR,
  isSignedIn,
  makeResetToken,
  PASSWORD,
  signInAgain,
  startApp,
  subscribe,
  tryLogin,
} from '#harness';

const app = await startApp();

const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';
const NEW_PASSWORD = 'battery staple';

const profileOf = async (person) => (await person.rest('GET', '/api/auth/profile')).body;
const signInsOf = async (person, query = '') =>
  (await person.rest('GET', `/api/auth/sign-ins${query}`)).body.sign_ins;
const emailOfLink = async (token) =>
  (await app.visitor.gql('query ($token: String!) { email: passwordResetEmail(token: $token) }', { token }))
    .email;

async function listen(client) {
  const stream = subscribe(client, 'subscription { myWorkChanged }');
  await stream.received(1);
  return stream;
}

describe('a profile', () => {
  it('takes a new name, by which the person is then found, and refuses a blank one', async () => {
    const ana = await app.person('Ana');
    await ana.rest('PATCH', '/api/auth/me', { name: ' Anaïs Quill ', language: 'de' });
    expect((await ana.rest('PATCH', '/api/auth/me', { name: ' ' })).body.fields).toEqual({
      name: 'cannot be empty',
    });
    expect(await profileOf(ana)).toMatchObject({ name: 'Anaïs Quill', language: 'de', time_zone: 'UTC' });
    expect((await ana.rest('GET', '/api/users?s=anais')).body.users).toMatchObject([{ id: ana.id }]);
  });

  it("tells a chosen time zone from the device's", async () => {
    const ana = await app.person();
    const after = async (change) => {
      await ana.rest('PATCH', '/api/auth/me', change);
      const { time_zone, time_zone_follows_device } = await profileOf(ana);
      return [time_zone, time_zone_follows_device];
    };
    expect(await after({ name: 'Ana' })).toEqual(['UTC', true]);
    expect(await after({ time_zone: 'Asia/Tokyo' })).toEqual(['Asia/Tokyo', false]);
    expect(await after({ language: 'en' })).toEqual(['Asia/Tokyo', false]);
    expect(await after({ time_zone: 'Europe/Rome', time_zone_follows_device: true })).toEqual([
      'Europe/Rome',
      true,
    ]);
  });
});

describe('a change of email', () => {
  const change = (person, email, current_password = PASSWORD) =>
    person.rest('PUT', '/api/auth/email', { email, current_password });

  it('moves the sign-in to the new address, and ends the links sent to the old', async () => {
    const ana = await app.person();
    const link = await makeResetToken(app, ana);
    expect(await emailOfLink(link)).toBe(ana.email);
    expect((await change(ana, ' Ana@New.example ')).body.user.email).toBe('ana@new.example');
    expect((await tryLogin(app, 'ana@new.example')).body.user.id).toBe(ana.id);
    expect((await ana.rest('GET', '/api/users?s=new.example')).body.users).toMatchObject([{ id: ana.id }]);
    expect(await emailOfLink(link)).toBeNull();
  });

  it('needs the password, and an address that is free in any letter case', async () => {
    const [ana, ben] = [await app.person(), await app.person()];
    expect(await change(ana, 'free@example.com', 'a guess')).toMatchObject({
      status: 400,
      body: { fields: { current_password: 'is not your password' } },
    });
    expect((await change(ana, ben.email.toUpperCase())).body.fields).toEqual({ email: 'already registered' });
    expect((await change(ana, 'no address')).body.fields).toEqual({ email: 'is invalid' });
    expect((await profileOf(ana)).email).toBe(ana.email);
  });
});

describe('a change of password', () => {
  const change = (person, current_password, new_password = NEW_PASSWORD) =>
    person.rest('PUT', '/api/auth/password', { current_password, new_password });

  it('ends the other sign-ins with their sockets, and the reset links', async () => {
    const ana = await app.person();
    const other = await signInAgain(ana);
    const [stream, link] = [await listen(other), await makeResetToken(app, ana)];

    expect((await change(ana, PASSWORD)).status).toBe(204);
    expect(await stream.ended).toEqual({ closeCode: 4403 });
    expect([await isSignedIn(ana), await isSignedIn(other), await emailOfLink(link)]).toEqual([
      true,
      false,
      null,
    ]);
    expect((await tryLogin(app, ana.email)).status).toBe(401);
    expect((await tryLogin(app, ana.email, NEW_PASSWORD)).status).toBe(200);
  });

  it('names a wrong old password and a short new one', async () => {
    const ana = await app.person();
    expect((await change(ana, 'a guess')).body.fields).toEqual({ current_password: 'is not your password' });
    expect((await change(ana, PASSWORD, 'short')).body.fields).toEqual({
      new_password: 'must be at least 8 characters',
    });
  });

  it('succeeds for one of two at once', async () => {
    const ana = await app.person();
    const replies = await Promise.all([change(ana, PASSWORD), change(ana, PASSWORD, 'another one')]);
    expect(replies.map(({ status }) => status).sort()).toEqual([204, 400]);
  });
});

describe('sign-ins', () => {
  it('are listed with device and time, this one first, until they expire', async () => {
    app.clock.set('2127-03-01T08:00:00Z');
    const ana = await app.person();
    const laptop = await signInAgain(ana, FIREFOX);
    app.clock.advance(HOUR);
    await signInAgain(ana, 'curl/8.5.0');
    app.clock.advance(HOUR);
    await laptop.rest('POST', '/api/auth/refresh');

    expect(await signInsOf(laptop)).toMatchObject([
      {
        browser: 'Firefox',
        system: 'Windows',
        is_current: true,
        created_at: '2127-03-01T08:00:00.000Z',
        last_active_at: '2127-03-01T10:00:00.000Z',
      },
      { browser: 'curl', system: null, is_current: false, last_active_at: '2127-03-01T09:00:00.000Z' },
      { browser: null, is_current: false },
    ]);
    expect(await signInsOf(ana, '?s=WINDOWS')).toMatchObject([{ browser: 'Firefox' }]);
    app.clock.advance((30 * 24 - 1) * HOUR - 1000);
    expect(await signInsOf(ana)).toHaveLength(3);
    app.clock.advance(1000);
    expect(await signInsOf(ana)).toMatchObject([{ browser: null }, { browser: 'Firefox' }]);
  });

  it('are ended by their owner alone, one at a time or all but this one', async () => {
    const [ana, ben] = [await app.person(), await app.person()];
    const [phone, laptop] = [await signInAgain(ana), await signInAgain(ana)];
    const stream = await listen(phone);
    const path = `/api/auth/sign-ins/${(await signInsOf(phone))[0].id}`;
    expect((await ben.rest('DELETE', path)).status).toBe(404);
    expect((await ana.rest('DELETE', '/api/auth/sign-ins/nonsense')).status).toBe(404);

    expect((await ana.rest('DELETE', path)).status).toBe(204);
    expect(await stream.ended).toEqual({ closeCode: 4403 });
    expect(await Promise.all([phone, laptop].map(isSignedIn))).toEqual([false, true]);

    expect(await ana.gql('mutation { signInEndOthers { count } }')).toEqual({
      signInEndOthers: { count: 1 },
    });
    expect(await Promise.all([laptop, ana, ben].map(isSignedIn))).toEqual([false, true, true]);
  });
});

it('lets an API token do none of this', async () => {
  const ana = await app.person();
  const token = app.as({ token: (await ana.rest('POST', '/api/tokens', { name: 'Script' })).body.secret });
  const requests = [
    ['PUT', '/api/auth/email', { email: 'script@example.com', current_password: PASSWORD }],
    ['PUT', '/api/auth/password', { current_password: PASSWORD, new_password: NEW_PASSWORD }],
    ['GET', '/api/auth/sign-ins'],
    ['DELETE', `/api/auth/sign-ins/${(await signInsOf(ana))[0].id}`],
    ['POST', '/api/auth/logout-others'],
  ] as const;
  for (const [method, path, body] of requests)
    expect((await token.rest(method, path, body)).status, path).toBe(403);
});
