import { expect, it } from 'vitest';
import { HOUR, isSignedIn, makeResetToken, startApp, startMailServer, subscribe, tryLogin } from '#harness';

const mail = await startMailServer();
const app = await startApp({
  ...mail.settings,
  PUBLIC_URL: 'https://example.com/tasks',
  APP_LOG_LEVEL: 'trace',
});

const NEW_PASSWORD = 'battery staple';

const request = (email) => app.visitor.rest('POST', '/api/auth/forgot-password', { email });
const reset = (token, password = NEW_PASSWORD) =>
  app.visitor.rest('POST', '/api/auth/reset-password', { token, password });
const untilSent = () =>
  expect
    .poll(() => app.sql(`select from graphile_worker.jobs where task_identifier = 'mail-reset-link'`))
    .toEqual([]);

async function mailedToken(person) {
  await request(person.email.toUpperCase());
  await untilSent();
  return /https:\/\/example\.com\/tasks\/reset-password#(\S+)/.exec(mail.to(person).at(-1)?.text ?? '')?.[1];
}

it('mails a link that sets the password, ends every sign-in and starts a new one', async () => {
  const ana = await app.person();
  const stream = subscribe(ana, 'subscription { myWorkChanged }');
  await stream.received(1);
  const token = await mailedToken(ana);
  expect(await isSignedIn(ana)).toBe(true);

  expect((await reset(token, 'short')).body.fields).toEqual({ password: 'must be at least 8 characters' });
  const { body } = await reset(token);
  expect(await stream.ended).toEqual({ closeCode: 4403 });
  expect([await isSignedIn(ana), await isSignedIn(app.as(body))]).toEqual([false, true]);
  expect((await tryLogin(app, ana.email)).status).toBe(401);
  expect((await tryLogin(app, ana.email, NEW_PASSWORD)).status).toBe(200);
});

it('keeps the token out of the queue, the database and the log', async () => {
  await app.sql(`
    create table payloads (payload json);
    create function keep_payload() returns trigger language plpgsql
      as 'begin insert into public.payloads values (new.payload); return null; end';
    create trigger keep after insert on graphile_worker._private_jobs for each row execute function keep_payload()`);
  const ana = await app.person();
  const token = await mailedToken(ana);
  const stored = await app.sql('select * from password_resets where user_id = $1', [ana.id]);
  expect((await reset(token)).status).toBe(200);

  const payloads = await app.sql('select payload from payloads');
  expect(payloads).toContainEqual({ payload: { email: ana.email } });
  expect(stored).toHaveLength(1);
  expect(JSON.stringify([stored, payloads, app.logs])).not.toContain(token);
});

it('takes a link once, also from two at the same time, and ends the others with it', async () => {
  const ana = await app.person();
  const [token, other] = [await makeResetToken(app, ana), await makeResetToken(app, ana)];
  const replies = await Promise.all([reset(token), reset(token, 'another password')]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 400]);
  for (const each of [token, other, 'made up'])
    expect((await reset(each)).body.fields).toEqual({ token: 'has expired or was already used' });
});

it('lets a link expire after an hour, and not at the next request', async () => {
  app.clock.set('2027-03-01T08:00:00Z');
  const ana = await app.person();
  const token = await mailedToken(ana);
  app.clock.advance(HOUR - 1000);
  await mailedToken(ana);
  const checked = await app.visitor.gql('query ($token: String!) { passwordResetEmail(token: $token) }', {
    token,
  });
  expect(checked).toEqual({ passwordResetEmail: ana.email });
  app.clock.advance(1000);
  expect((await reset(token)).status).toBe(400);
});

it("answers alike for an unknown or deactivated account, mails neither, and writes in the person's language", async () => {
  const [ana, gone, unknown] = [await app.person(), await app.person(), { email: 'nobody@example.com' }];
  await ana.rest('PATCH', '/api/auth/me', { language: 'de' });
  await app.sql('update users set deactivated_at = now() where id = $1', [gone.id]);
  for (const { email } of [ana, gone, unknown])
    expect(await request(email)).toMatchObject({ status: 204, text: '' });
  await untilSent();
  expect([ana, gone, unknown].map((each) => mail.to(each).map(({ subject }) => subject))).toEqual([
    ['Setze dein TaskFlow-Passwort zurück'],
    [],
    [],
  ]);
});

it('says what to do where there is no mail', async () => {
  const { visitor } = await startApp();
  expect((await app.visitor.rest('GET', '/api/installation')).body.can_send_mail).toBe(true);
  expect((await visitor.rest('GET', '/api/installation')).body.can_send_mail).toBe(false);
  expect(await visitor.rest('POST', '/api/auth/forgot-password', { email: 'ana@example.com' })).toMatchObject(
    {
      status: 403,
      body: { error: expect.stringContaining('taskflow user') },
    },
  );
});
