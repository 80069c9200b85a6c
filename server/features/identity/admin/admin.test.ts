import { describe, expect, it, onTestFinished } from 'vitest';
import {
  isSignedIn,
  makeAdministrator,
  makeProject,
  makeResetToken,
  makeTask,
  PASSWORD,
  startApp,
  subscribe,
  tryLogin,
} from '#harness';

const app = await startApp({ SEED_DEMO: 'on' });

const register = (site, name) =>
  site.visitor.rest('POST', '/api/auth/register', { name, email: `${name}@example.com`, password: PASSWORD });
const firstTwo = await Promise.all([register(app, 'first'), register(app, 'second')]);
const [founder] = await app.sql('select id from users where is_administrator');
const admin = app.as(firstTwo.find(({ body }) => body.user.id === founder.id)?.body);

const update = (who, { id }, change) => who.rest('PATCH', `/api/admin/accounts/${id}`, change);
const setRegistration = (who, registration) => who.rest('PATCH', '/api/admin/installation', { registration });
const apiTokenOf = async (person) =>
  app.as({ token: (await person.rest('POST', '/api/tokens', { name: 'Script' })).body.secret });

describe('the role', () => {
  it('goes to one of the first two who register at once, and to nobody later', async () => {
    expect([...firstTwo, await register(app, 'third')].map(({ status }) => status)).toEqual([201, 201, 201]);
    expect(await app.sql('select id from users where is_administrator')).toEqual([founder]);
  });

  it('cannot be given to the demo account', async () => {
    const [demo] = (await admin.rest('GET', '/api/admin/accounts?s=test@example')).body.accounts;
    expect((await update(admin, demo, { is_administrator: true })).body.fields).toEqual({
      id: 'is a demo account, which cannot be an administrator',
    });
  });

  it('gives no view into projects', async () => {
    const ana = await app.person();
    const project = await makeProject(ana);
    await makeTask(ana, project);
    const answerTo = async (who) => (await who.rest('GET', `/api/projects/${project.id}`)).body;
    expect(await answerTo(admin)).toEqual(await answerTo(await app.person()));
    expect(await admin.gql('{ projects { totalCount } tasks { totalCount } }')).toEqual({
      projects: { totalCount: 0 },
      tasks: { totalCount: 0 },
    });
  });

  it("is of no use to anyone else, or to the administrator's API token", async () => {
    const ana = await app.person();
    for (const who of [ana, await apiTokenOf(admin)]) {
      expect((await who.rest('GET', '/api/admin/accounts')).status).toBe(403);
      expect((await update(who, ana, { is_administrator: true })).status).toBe(403);
      expect((await setRegistration(who, 'closed')).status).toBe(403);
    }
  });

  it('stays with the last active administrator', async () => {
    const away = await makeAdministrator(app, await app.person());
    await update(admin, away, { is_active: false });
    for (const change of [{ is_active: false }, { is_administrator: false }])
      expect(await update(admin, founder, change)).toMatchObject({
        status: 409,
        body: { fields: { id: 'is the last administrator' } },
      });
  });

  it('stays with one of two who step down at once', async () => {
    const ana = await app.person();
    await update(admin, ana, { is_administrator: true });
    onTestFinished(
      async () => void (await app.sql('update users set is_administrator = (id = $1)', [founder.id])),
    );
    const change = { is_administrator: false };
    const replies = await Promise.all([update(admin, founder, change), update(ana, ana, change)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
  });
});

describe('registration', () => {
  it("follows the administrator's choice", async () => {
    onTestFinished(async () => void (await setRegistration(admin, 'open')));
    for (const registration of ['invite', 'closed']) {
      await setRegistration(admin, registration);
      expect((await app.visitor.rest('GET', '/api/installation')).body.registration).toBe(registration);
      expect((await register(app, 'late')).status).toBe(403);
    }
    await setRegistration(admin, 'open');
    expect((await register(app, 'late')).status).toBe(201);
  });

  it('is never more open than the setting', async () => {
    onTestFinished(async () => void (await setRegistration(admin, 'open')));
    const strict = await app.startAnother({ REGISTRATION: 'invite' });
    expect(await strict.visitor.gql('{ installation { registration registrationLimit } }')).toEqual({
      installation: { registration: 'INVITE', registrationLimit: 'INVITE' },
    });
    expect((await setRegistration(strict.as(admin), 'open')).body.fields).toEqual({
      registration: 'is more open than the REGISTRATION setting allows',
    });
    expect((await setRegistration(strict.as(admin), 'closed')).body.registration).toBe('closed');
  });
});

describe('a deactivated account', () => {
  it('loses its sign-ins, API tokens, sockets and reset links for good', async () => {
    const ana = await app.person();
    const [script, token] = [await apiTokenOf(ana), await makeResetToken(app, ana)];
    const streams = [ana, script].map((who) => subscribe(who, 'subscription { myWorkChanged }'));
    for (const stream of streams) await stream.received(1);

    expect((await update(admin, ana, { is_active: false })).body.deactivated_at).not.toBeNull();
    for (const stream of streams) expect(await stream.ended).toEqual({ closeCode: 4403 });
    expect(await tryLogin(app, ana.email)).toMatchObject({
      status: 403,
      body: { error: 'this account is deactivated' },
    });
    expect((await tryLogin(app, ana.email, 'a guess')).status).toBe(401);

    expect((await update(admin, ana, { is_active: true })).body.deactivated_at).toBeNull();
    expect([await isSignedIn(ana), await isSignedIn(script)]).toEqual([false, false]);
    expect(
      (await app.visitor.rest('POST', '/api/auth/reset-password', { token, password: PASSWORD })).status,
    ).toBe(400);
    expect((await tryLogin(app, ana.email)).status).toBe(200);
  });

  it('is no longer offered, and keeps its tasks', async () => {
    const [ana, quentin] = [await app.person(), await app.person('Quentin')];
    const project = await makeProject(ana);
    const task = await makeTask(ana, project, { assigneeId: quentin.id });
    await update(admin, quentin, { is_active: false });

    expect((await ana.rest('GET', '/api/users?s=quentin')).body.users).toEqual([]);
    expect((await admin.rest('GET', '/api/admin/accounts?s=quentin')).body).toMatchObject({ total: 1 });
    expect((await ana.rest('GET', `/api/tasks/${task.id}`)).body.assignee_id).toBe(quentin.id);
  });

  it('must exist', async () => {
    for (const id of ['nonsense', crypto.randomUUID()])
      expect((await update(admin, { id }, { is_active: false })).status).toBe(404);
  });
});
