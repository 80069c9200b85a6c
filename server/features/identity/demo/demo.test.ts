import { describe, expect, it } from 'vitest';
import {
  DEMO,
  isSignedIn,
  makeAdministrator,
  makeProject,
  makeResetToken,
  PASSWORD,
  runTaskflow,
  send,
  signInAsDemo,
  startApp,
  tryLogin,
} from '#harness';

const PUBLIC_URL = 'https://tasks.example.com';
const ANA = { name: 'Ana Ortiz', email: 'ana@example.com', password: PASSWORD };
// The public password at bcrypt's lowest cost, so that checking it takes no time.
const CHEAP_HASH = '$2b$04$GJsWqRaMHpE0nyx.hgQZjebDsV6wCjTIOAMaO3k76syBqZ3aWMowi';

async function startDemo(settings = {}) {
  const app = await startApp({ SEED_DEMO: 'on', ...settings });
  await app.sql('update users set password_hash = $1', [CHEAP_HASH]);
  return { app, demo: await signInAsDemo(app) };
}

const claim = (who, fields = {}) => who.rest('POST', '/api/demo-account/claim', { ...ANA, ...fields });
const noticeFor = async (who) => (await send(who, 'GET', '/demo-account')).demo_account;
const changePassword = (who, current_password, new_password) =>
  send(who, 'PUT', '/auth/password', { current_password, new_password });
const administrators = async (app) =>
  (await app.sql('select email from users where is_administrator')).map(({ email }) => email);

/** What the next start says about a public password. */
async function nextStart(app, settings = {}) {
  const { server, logs } = await app.startAnother({ PUBLIC_URL, ...settings });
  const warnings = logs.filter(({ msg }) => /public password/.test(msg)).map(({ msg }) => msg);
  return { banner: server.demo, warnings };
}
const SILENT = { banner: undefined, warnings: [] };

describe('the demo', () => {
  it('loads by default only into a database with no accounts, and into any when asked for', async () => {
    const app = await startApp({ APP_ENV: 'prd', SEED_DEMO: undefined });
    await app.person();
    await app.startAnother({ APP_ENV: undefined });
    expect(await app.sql('select from users union all select from app_seed_state')).toHaveLength(1);
    expect((await app.startAnother({ SEED_DEMO: 'true' })).server.demo).toEqual(DEMO);
  });

  it('is warned of under any email, at any log level, for as long as its password works', async () => {
    const { app, demo } = await startDemo();
    await send(demo, 'PUT', '/auth/email', { email: ANA.email, current_password: DEMO.password });
    expect(await nextStart(app, { APP_LOG_LEVEL: 'error' })).toEqual({
      banner: { ...DEMO, email: ANA.email },
      warnings: [expect.stringContaining(ANA.email)],
    });
    expect(await noticeFor(demo)).toMatchObject({ user: { email: ANA.email }, would_administer: true });

    const [ben, admin] = [await app.person(), await makeAdministrator(app, await app.person())];
    expect(await noticeFor(ben)).toBeNull();
    const { user } = await noticeFor(admin);
    await send(admin, 'PATCH', `/admin/accounts/${user.id}`, { is_active: false });
    expect([await noticeFor(admin), await nextStart(app)]).toEqual([null, SILENT]);
  });
});

describe('claiming the demo account', () => {
  it('keeps its work, gives it the role, and ends all that a stranger may have left', async () => {
    const { app, demo } = await startDemo({ WEBHOOK_ALLOW_PRIVATE: '127.0.0.1' });
    const stranger = await signInAsDemo(app);
    const path = `/projects/${(await makeProject(demo)).id}`;
    const script = app.as({ token: (await send(stranger, 'POST', '/tokens', { name: 'Mine' })).secret });
    const feed = new URL((await send(stranger, 'POST', '/calendar-feed')).url);
    const { token: invitation } = await send(stranger, 'POST', `${path}/invitations`, { role: 'admin' });
    const webhook = await send(stranger, 'POST', `${path}/webhooks`, { name: 'Mine', url: app.url });
    const link = await makeResetToken(app, (await noticeFor(demo)).user);

    expect((await claim(demo, { registration: 'invite' })).body).toMatchObject({
      user: { name: ANA.name, email: ANA.email, is_administrator: true },
    });
    expect((await send(demo, 'GET', '/projects')).total).toBe(2);
    expect((await send(demo, 'GET', '/users?s=ortiz')).users).toHaveLength(1);
    expect([await noticeFor(demo), await nextStart(app)]).toEqual([null, SILENT]);
    expect((await tryLogin(app, ANA.email)).status).toBe(200);

    const { visitor } = app;
    const mal = { name: 'Mal', email: 'mal@example.com', password: PASSWORD, invitation };
    expect([await isSignedIn(stranger), await isSignedIn(script)]).toEqual([false, false]);
    expect((await visitor.rest('GET', feed.pathname + feed.search)).status).toBe(404);
    expect((await visitor.rest('POST', '/api/auth/register', mal)).status).toBe(403);
    expect((await visitor.rest('POST', '/api/auth/reset-password', { ...mal, token: link })).status).toBe(
      400,
    );
    expect((await send(demo, 'GET', `/webhooks/${webhook.id}`)).state).toBe('creator_lost_access');
  });

  it('goes to one of two who try at once', async () => {
    const { app, demo } = await startDemo();
    const rival = await signInAsDemo(app);
    const replies = await Promise.all([claim(demo), claim(rival, { email: 'mal@example.com' })]);
    const winners = replies.filter(({ status }) => status === 200);
    expect(await administrators(app)).toEqual(winners.map(({ body }) => body.user.email));
    expect([await isSignedIn(demo), await isSignedIn(rival)]).toEqual(
      replies.map((each) => each === winners[0]),
    );
  });

  it('gives no role where others have accounts, and changes nothing when refused', async () => {
    const { app, demo } = await startDemo();
    const ben = await app.person();
    for (const [fields, problem] of [
      [{ password: DEMO.password }, { password: 'is the public password' }],
      [{ email: ben.email }, { email: 'already registered' }],
      [{ registration: 'closed' }, { registration: 'is for an administrator to choose' }],
    ])
      expect((await claim(demo, fields)).body.fields).toEqual(problem);
    const { user, would_administer } = await noticeFor(demo);
    expect([user.email, would_administer]).toEqual([DEMO.email, false]);

    expect((await claim(demo)).body.user.is_administrator).toBe(false);
    await makeAdministrator(app, ben);
    const promoted = await send(ben, 'PATCH', `/admin/accounts/${user.id}`, { is_administrator: true });
    expect(promoted.is_administrator).toBe(true);
  });
});

describe('the demo account, once its password is replaced', () => {
  it('administers in place of the next to register, until the public password is set again', async () => {
    const { app, demo } = await startDemo();
    await send(demo, 'PUT', '/auth/email', { email: ANA.email, current_password: DEMO.password });
    await changePassword(demo, DEMO.password, PASSWORD);
    await send(app.visitor, 'POST', '/auth/register', { ...ANA, email: 'mal@example.com' });
    expect(await administrators(app)).toEqual([ANA.email]);

    await changePassword(demo, PASSWORD, DEMO.password);
    expect(await administrators(app)).toEqual([]);
    expect(await noticeFor(demo)).toMatchObject({ would_administer: false });
  });

  it("administers after a reset link, and the showcase's people do not count as others", async () => {
    const { app, demo } = await startDemo();
    const maya = await app.person('Maya', { email: 'maya@showcase.example' });
    await app.sql('update users set is_seeded = true where id = $1', [maya.id]);
    const token = await makeResetToken(app, (await noticeFor(demo)).user);
    await send(app.visitor, 'POST', '/auth/reset-password', { token, password: PASSWORD });
    expect(await administrators(app)).toEqual([DEMO.email]);
  });

  it('administers after the command line has replaced it', async () => {
    const { app } = await startDemo();
    const settings = { DATABASE_URL: app.databaseUrl };
    const { stdout } = await runTaskflow(['user', 'reset-password', DEMO.email], settings, PASSWORD);
    expect(stdout).toContain('It is now the administrator');
    expect(await administrators(app)).toEqual([DEMO.email]);
  });
});
