import { describe, expect, it } from 'vitest';
import { HOUR, makeProject, makeTask, PASSWORD, setMember, startApp, startMailServer } from '#harness';

const mail = await startMailServer();
const app = await startApp({
  ...mail.settings,
  REGISTRATION: 'invite',
  PUBLIC_URL: 'https://example.com/tasks',
});
const [olga, ana, ben] = [await app.person('Olga'), await app.person('Ana'), await app.person('Ben')];

const PREVIEW = `query ($token: String!) {
  invitationPreview(token: $token) { projectName inviterName role email outcome }
}`;
const pathOf = ({ id }) => `/api/projects/${id}/invitations`;
const accept = (who, { token }) => who.rest('POST', '/api/invitations/accept', { token });
const preview = async (who, { token }) => (await who.gql(PREVIEW, { token })).invitationPreview;
const pendingIn = async (project) => (await olga.rest('GET', pathOf(project))).body.invitations;
const register = (email, { token }) =>
  app.visitor.rest('POST', '/api/auth/register', {
    name: 'New',
    email,
    password: PASSWORD,
    invitation: token,
  });

async function invite(project, fields = {}, who = olga) {
  const { status, body, text } = await who.rest('POST', pathOf(project), { role: 'editor', ...fields });
  expect(status, text).toBe(201);
  return body;
}

async function roleOf(person, project) {
  const { members } = (await olga.rest('GET', `/api/projects/${project.id}/members?removed=include`)).body;
  return members.find(({ user }) => user.id === person.id)?.role;
}

it('lets anyone with the link join, and shows its token only once', async () => {
  const project = await makeProject(olga);
  const { token, url, mailed, ...listed } = await invite(project, { role: 'viewer' });
  expect([url, mailed]).toEqual([`https://example.com/tasks/invitation#${token}`, false]);
  expect(await preview(app.visitor, { token })).toEqual({
    projectName: 'Garden',
    inviterName: 'Olga',
    role: 'VIEWER',
    email: null,
    outcome: null,
  });

  expect((await preview(ana, { token })).outcome).toBe('JOINS');
  for (const who of [ana, ben, ana]) expect((await accept(who, { token })).body.id).toBe(project.id);
  expect([await roleOf(ana, project), await roleOf(ben, project)]).toEqual(['viewer', 'viewer']);
  expect((await preview(ana, { token })).outcome).toBe('ALREADY_IN');

  expect(await pendingIn(project)).toEqual([listed]);
  const { events } = (await ana.rest('GET', `/api/projects/${project.id}/history`)).body;
  expect(events.map(({ type }) => type)).toEqual([
    'member.joined',
    'member.joined',
    'invitation.created',
    'project.created',
  ]);
  const kept = [await app.sql('select * from invitations'), await app.sql('select * from events'), app.logs];
  expect(JSON.stringify(kept)).not.toContain(token);
});

it('is made, listed and revoked by those who administer, and by nobody else', async () => {
  const project = await makeProject(olga);
  await setMember(olga, project, ana, 'editor');
  const { id } = await invite(project);
  const statusesOf = async (who) => [
    (await who.rest('POST', pathOf(project), { role: 'admin' })).status,
    (await who.rest('GET', pathOf(project))).status,
    (await who.rest('DELETE', `/api/invitations/${id}`)).status,
  ];
  expect(await statusesOf(ben)).toEqual([404, 404, 404]);
  expect(await statusesOf(ana)).toEqual([403, 403, 403]);
  await setMember(olga, project, ana, 'admin');
  expect(await statusesOf(ana)).toEqual([201, 200, 204]);
});

it('names each bad field, and the limit on open invitations', async () => {
  const project = await makeProject(olga);
  const { body } = await olga.rest('POST', pathOf(project), {
    role: 'owner',
    email: 'a@b, c@d',
    expires_in_days: 91,
  });
  expect(body.fields).toEqual({
    role: 'invalid',
    email: 'is invalid',
    expires_in_days: 'must be between 1 and 90',
  });

  const { id } = await invite(project);
  await app.sql(
    `insert into invitations (id, project_id, inviter_id, role, search_text, digest, made_after_event, created_at, expires_at)
     select gen_random_uuid(), project_id, inviter_id, role, '', digest || n, 0, created_at, expires_at
     from invitations, generate_series(1, 99) n where id = $1`,
    [id],
  );
  expect((await olga.rest('POST', pathOf(project), { role: 'viewer' })).body.fields).toEqual({
    project_id: 'can have at most 100 open invitations',
  });
});

it.each([
  ['it has expired', () => app.clock.advance(24 * HOUR + 1000)],
  ['it is revoked', ({ link }) => olga.rest('DELETE', `/api/invitations/${link.id}`)],
  ['its inviter is removed', ({ project, inviter }) => setMember(olga, project, inviter, 'removed')],
  [
    'its inviter was an editor for a while',
    async ({ project, inviter }) => {
      await setMember(olga, project, inviter, 'editor');
      await setMember(olga, project, inviter, 'admin');
    },
  ],
  [
    'its inviter is deactivated',
    ({ inviter }) => app.sql('update users set deactivated_at = now() where id = $1', [inviter.id]),
  ],
  ['its project is in the trash', ({ project }) => olga.rest('DELETE', `/api/projects/${project.id}`)],
])('is good for nothing once %s', async (_, spoil) => {
  const [project, inviter] = [await makeProject(olga), await app.person()];
  await setMember(olga, project, inviter, 'admin');
  const link = await invite(project, { expires_in_days: 1 }, inviter);
  expect((await preview(ben, link)).outcome).toBe('JOINS');

  await spoil({ project, inviter, link });
  expect((await accept(ben, link)).status).toBe(404);
  expect((await app.visitor.gqlError(PREVIEW, { token: link.token })).code).toBe('NOT_FOUND');
  expect((await register('late@example.com', link)).status).toBe(403);
  expect((await pendingIn(project)) ?? []).toEqual([]);
});

it('ends when its inviter gives the project away and keeps no role', async () => {
  const project = await makeProject(olga);
  const link = await invite(project);
  await olga.rest('PATCH', `/api/projects/${project.id}`, { owner_id: ana.id });
  expect((await accept(olga, link)).status).toBe(404);
});

describe('accepting', () => {
  it('raises a role and never lowers one, even one that comes from a task', async () => {
    const project = await makeProject(olga);
    await makeTask(olga, project, { assigneeId: ben.id });
    const [viewer, admin] = [
      await invite(project, { role: 'viewer' }),
      await invite(project, { role: 'admin' }),
    ];
    for (const link of [viewer, admin, viewer]) await accept(ana, link);
    for (const who of [olga, ben]) expect((await accept(who, viewer)).status).toBe(200);
    expect(await Promise.all([olga, ana, ben].map((who) => roleOf(who, project)))).toEqual([
      'owner',
      'admin',
      'editor',
    ]);
  });

  it('gives back nothing that was taken after the link was made', async () => {
    const project = await makeProject(olga);
    const old = await invite(project, { role: 'admin' });
    for (const who of [ana, ben]) await accept(who, old);
    await setMember(olga, project, ana, 'removed');
    await setMember(olga, project, ben, 'viewer');

    expect((await preview(ana, old)).outcome).toBe('REMOVED_SINCE');
    expect([(await accept(ana, old)).status, (await accept(ben, old)).status]).toEqual([403, 200]);
    expect([await roleOf(ana, project), await roleOf(ben, project)]).toEqual(['removed', 'viewer']);

    await accept(ana, await invite(project, { role: 'viewer' }));
    await accept(ana, old);
    expect(await roleOf(ana, project)).toBe('viewer');
  });
});

describe('an invitation to an address', () => {
  it('is mailed, and admits that one account in any letter case', async () => {
    const project = await makeProject(olga, { name: '<b>Yard</b>' });
    const shown = await invite(project, { email: ' Nia@Example.com' });
    expect(shown).toMatchObject({ email: 'nia@example.com', mailed: true });
    await expect.poll(() => mail.to(shown)).toHaveLength(1);
    const [{ subject, text, html }] = mail.to(shown);
    expect(subject).toBe('Olga invites you to “<b>Yard</b>” on TaskFlow');
    expect(html).not.toContain('<b>');
    const mailed = { token: /https:\/\/example\.com\/tasks\/invitation#(\S+)/.exec(text)[1] };

    expect((await preview(ben, mailed)).outcome).toBe('OTHER_ADDRESS');
    expect((await accept(ben, mailed)).status).toBe(403);
    expect((await register('other@example.com', mailed)).status).toBe(403);
    const { body } = await register('NIA@example.COM', mailed);
    expect((await register('nia@example.com', shown)).body.fields).toEqual({ email: 'already registered' });

    for (const link of [mailed, shown]) expect((await accept(app.as(body), link)).status).toBe(200);
    expect(await roleOf(body.user, project)).toBe('editor');
    expect(await pendingIn(project)).toEqual([]);
    expect((await accept(ben, shown)).status).toBe(404);
    expect(JSON.stringify(await app.sql('select * from events'))).not.toContain('nia@');
  });

  it("replaces an earlier one, and is written in the account's language", async () => {
    const [project, uta] = [await makeProject(olga), await app.person('Uta', { email: 'uta@example.com' })];
    await app.sql(`update users set language = 'de' where id = $1`, [uta.id]);
    const first = await invite(project, { email: uta.email, role: 'admin' });
    await expect.poll(() => mail.to(uta)[0]?.subject).toBe('Olga lädt dich zu „Garden“ in TaskFlow ein');
    const second = await invite(project, { email: 'UTA@example.com', role: 'viewer' });
    expect([(await accept(uta, first)).status, (await accept(uta, second)).status]).toEqual([404, 200]);
    expect(await roleOf(uta, project)).toBe('viewer');
  });
});

it('lets the holder of an open link register, where registration is by invitation', async () => {
  const link = await invite(await makeProject(olga));
  expect((await register('guess@example.com', { token: 'a guess' })).status).toBe(403);
  expect((await register('guest@example.com', link)).status).toBe(201);
});
