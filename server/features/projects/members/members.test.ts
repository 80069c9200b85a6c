import { describe, expect, it } from 'vitest';
import { idsOf, makeProject, makeTask, setMember, startApp, subscribe } from '#harness';

const app = await startApp();
const [olga, ana, ben] = [await app.person('Olga'), await app.person('Ana'), await app.person('Ben')];

const pathOf = (project, person) => `/api/projects/${project.id}/members/${person.id}`;
const statusOf = async (who, method, path, body?) => (await who.rest(method, path, body)).status;
const undo = (who, { changeId }) => who.rest('POST', `/api/changes/${changeId}/undo`);

async function rolesIn(project, query = '?removed=include', who = olga) {
  const { members } = (await who.rest('GET', `/api/projects/${project.id}/members${query}`)).body;
  return members.map(
    ({ user, role, through_tasks }) => `${user.name} ${role}${through_tasks ? ' by tasks' : ''}`,
  );
}

describe('a role', () => {
  it.each([
    ['admin', ['comment', 'contribute', 'administer'], [200, 201, 201, 200, 204, 403]],
    ['editor', ['comment', 'contribute'], [200, 201, 403, 403, 403, 403]],
    ['viewer', ['comment'], [403, 403, 403, 403, 403, 403]],
  ] as const)('of %s allows what it reports, even to an assignee', async (role, allowed, statuses) => {
    const project = await makeProject(olga);
    const task = await makeTask(olga, project, { assigneeId: ana.id });
    const { body } = await olga.rest('PUT', pathOf(project, ana), { role });
    expect(body).toEqual({
      user: { id: ana.id, name: 'Ana', email: ana.email, picture_url: null },
      role,
      through_tasks: false,
    });

    const data = await ana.gql(
      `{ project(id: "${project.id}") { permissions { comment contribute administer update delete } } }`,
    );
    expect(Object.keys(data.project.permissions).filter((key) => data.project.permissions[key])).toEqual(
      allowed,
    );
    expect([
      await statusOf(ana, 'PATCH', `/api/tasks/${task.id}`, { title: 'Hoe' }),
      await statusOf(ana, 'POST', `/api/projects/${project.id}/tasks`, { title: 'Sow' }),
      await statusOf(ana, 'POST', `/api/projects/${project.id}/columns`, { name: 'Next', status: 'todo' }),
      await statusOf(ana, 'PUT', pathOf(project, ben), { role: 'admin' }),
      await statusOf(ana, 'DELETE', `/api/tasks/${task.id}`),
      await statusOf(ana, 'PATCH', `/api/projects/${project.id}`, { name: 'Mine' }),
    ]).toEqual(statuses);
  });

  it('is refused by name when it is unknown, or for the owner or nobody', async () => {
    const project = await makeProject(olga);
    const fieldsOf = async (...request: [string, string, object?]) =>
      (await olga.rest(...request)).body.fields;
    expect(await fieldsOf('PUT', pathOf(project, ana), { role: 'owner' })).toEqual({ role: 'invalid' });
    expect(await fieldsOf('PUT', pathOf(project, olga), { role: 'viewer' })).toEqual({
      user_id: 'owns this project',
    });
    expect(await fieldsOf('DELETE', pathOf(project, olga))).toEqual({ user_id: 'owns this project' });
    expect(await statusOf(olga, 'PUT', pathOf(project, { id: '42' }), { role: 'viewer' })).toBe(404);
    expect(await statusOf(olga, 'DELETE', pathOf(project, ben))).toBe(404);
    expect(await statusOf(ben, 'PUT', pathOf(project, ben), { role: 'admin' })).toBe(404);
    expect(await rolesIn(project)).toEqual(['Olga owner']);
  });
});

it('lists the owner, then those with a role or a task by name, and the removed on request', async () => {
  const [project, cem] = [await makeProject(olga), await app.person('Cem')];
  await makeTask(olga, project, { assigneeId: ben.id });
  await makeTask(olga, project, { assigneeId: cem.id });
  await makeTask(olga, project, { assigneeId: cem.id, status: 'DONE' });
  await setMember(olga, project, ana, 'viewer');
  await setMember(olga, project, cem, 'removed');

  expect(await rolesIn(project, '', ana)).toEqual(['Olga owner', 'Ana viewer', 'Ben editor by tasks']);
  expect(await rolesIn(project, '?removed=include&s=cem example')).toEqual(['Cem removed']);
  const { users } = (await olga.rest('GET', `/api/projects/${project.id}/collaborators`)).body;
  expect(idsOf(users)).toEqual(idsOf([ana, ben, olga]));
  const data = await olga.gql(
    `{ project(id: "${project.id}") { members(includeRemoved: true) { openTaskCount } } }`,
  );
  expect(data.project.members.map(({ openTaskCount }) => openTaskCount)).toEqual([0, 0, 1, 1]);
});

it("lists a person's projects once each, however they came to be in them", async () => {
  const dora = await app.person('Dora');
  const [given, assigned, created, removed] = await Promise.all([1, 2, 3, 4].map(() => makeProject(olga)));
  await setMember(olga, given, dora, 'viewer');
  for (const project of [given, assigned, assigned, removed])
    await makeTask(olga, project, { assigneeId: dora.id });
  const way = await makeTask(olga, created, { assigneeId: dora.id });
  await makeTask(dora, created);
  await olga.rest('DELETE', `/api/tasks/${way.id}`);
  await setMember(olga, removed, dora, 'removed');
  const own = await makeProject(dora);

  const { projects } = (await dora.rest('GET', '/api/projects')).body;
  expect(idsOf(projects).sort()).toEqual(idsOf([given, assigned, created, own]).sort());
});

describe('removal', () => {
  it("ends all access at once, also for a task's creator and assignee, and for an open stream", async () => {
    const [project, eve] = [await makeProject(olga), await app.person('Eve')];
    await setMember(olga, project, eve, 'admin');
    const task = await makeTask(eve, project, { assigneeId: eve.id });
    const events = subscribe(
      eve,
      `subscription { projectEvents(projectId: "${project.id}", after: 0) { type } }`,
    );
    const work = subscribe(eve, 'subscription { myWorkChanged }');
    await Promise.all([events.received(3), work.received(1)]);

    expect(await statusOf(olga, 'DELETE', pathOf(project, eve))).toBe(204);
    await olga.rest('PATCH', `/api/tasks/${task.id}`, { title: 'Secret' });

    expect((await events.ended).code).toBe('NOT_FOUND');
    expect(events.values.map(({ type }) => type)).toEqual([
      'project.created',
      'member.added',
      'task.created',
    ]);
    await work.received(2);
    for (const tail of ['', '/tasks', '/history', '/members'])
      expect(await statusOf(eve, 'GET', `/api/projects/${project.id}${tail}`), tail).toBe(404);
    expect(await statusOf(eve, 'GET', `/api/tasks/${task.id}`)).toBe(404);
    expect(await statusOf(eve, 'PATCH', `/api/tasks/${task.id}`, { title: 'Mine' })).toBe(404);
    expect(await statusOf(eve, 'DELETE', `/api/tasks/${task.id}`)).toBe(403);
    expect(await eve.gql('{ projects { totalCount } tasks { totalCount } myTasks { totalCount } }')).toEqual({
      projects: { totalCount: 0 },
      tasks: { totalCount: 0 },
      myTasks: { totalCount: 0 },
    });
    expect(await statusOf(olga, 'DELETE', pathOf(project, eve))).toBe(204);
  });

  it('keeps their tasks editable, and refuses them new ones until they are let back in', async () => {
    const project = await makeProject(olga);
    const [theirs, other] = [
      await makeTask(olga, project, { assigneeId: ana.id }),
      await makeTask(olga, project),
    ];
    await setMember(olga, project, ana, 'removed');
    const body = { title: 'Hoe', assignee_id: ana.id };

    expect(await statusOf(olga, 'PATCH', `/api/tasks/${theirs.id}`, body)).toBe(200);
    for (const [method, path] of [
      ['PATCH', `/api/tasks/${other.id}`],
      ['POST', `/api/projects/${project.id}/tasks`],
    ]) {
      const { fields } = (await olga.rest(method, path, body)).body;
      expect(fields).toEqual({ assignee_id: 'is no longer in this project' });
    }
    expect(await statusOf(ana, 'GET', `/api/projects/${project.id}`)).toBe(404);

    await setMember(olga, project, ana, 'viewer');
    expect(await statusOf(olga, 'PATCH', `/api/tasks/${other.id}`, body)).toBe(200);
    expect(await rolesIn(project)).toEqual(['Olga owner', 'Ana viewer']);
  });

  it('is open to a viewer for themselves alone', async () => {
    const project = await makeProject(olga);
    for (const person of [ana, ben]) await setMember(olga, project, person, 'viewer');
    expect(await statusOf(ana, 'DELETE', pathOf(project, ben))).toBe(403);
    expect(await statusOf(ana, 'DELETE', pathOf(project, ana))).toBe(204);
    expect(await rolesIn(project)).toEqual(['Olga owner', 'Ana removed', 'Ben viewer']);
  });

  it('has one winner when two admins remove each other at once', async () => {
    const project = await makeProject(olga);
    for (const person of [ana, ben]) await setMember(olga, project, person, 'admin');
    const statuses = await Promise.all([
      statusOf(ana, 'DELETE', pathOf(project, ben)),
      statusOf(ben, 'DELETE', pathOf(project, ana)),
    ]);
    expect(statuses.sort()).toEqual([204, 404]);
  });
});

it('tells each change in the history, and nothing for a repeat', async () => {
  const project = await makeProject(olga);
  for (const role of ['viewer', 'viewer', 'editor', 'removed', 'admin'] as const)
    await setMember(olga, project, ana, role);
  await setMember(ana, project, ana, 'removed');
  const { events } = (await olga.rest('GET', `/api/projects/${project.id}/history`)).body;
  expect(
    events.slice(0, -1).map((event) => [event.type, event.subject_name, event.changes[0].after]),
  ).toEqual([
    ['member.left', 'Ana', 'removed'],
    ['member.added', 'Ana', 'admin'],
    ['member.removed', 'Ana', 'removed'],
    ['member.updated', 'Ana', 'editor'],
    ['member.added', 'Ana', 'viewer'],
  ]);
});

describe('undo', () => {
  it('takes back an addition and a removal, to just what the person was', async () => {
    const project = await makeProject(olga);
    await makeTask(olga, project, { assigneeId: ben.id });
    await undo(olga, await setMember(olga, project, ana, 'admin'));
    await undo(olga, await setMember(olga, project, ben, 'removed'));
    expect(await rolesIn(project)).toEqual(['Olga owner', 'Ben editor by tasks']);
  });

  it("gives nobody their own rights back, and leaves another admin's later word", async () => {
    const project = await makeProject(olga);
    await setMember(olga, project, ana, 'admin');
    const added = await setMember(olga, project, ben, 'viewer');
    await setMember(ana, project, ben, 'removed');
    expect((await undo(olga, added)).body.left_alone).toEqual([{ subject_id: ben.id, fields: ['role'] }]);
    expect((await undo(ana, await setMember(ana, project, ana, 'viewer'))).status).toBe(403);
    expect((await undo(ana, await setMember(ana, project, ana, 'removed'))).status).toBe(404);
    expect(await rolesIn(project)).toEqual(['Olga owner', 'Ana removed', 'Ben removed']);
  });
});

it('hands a project over and keeps the former owner, for the owner alone', async () => {
  const project = await makeProject(olga);
  await setMember(olga, project, ana, 'admin');
  const handOver = (who, to) =>
    who.rest('POST', `/api/projects/${project.id}/hand-over`, { owner_id: to.id, stay_as: 'editor' });
  expect((await handOver(ana, ana)).status).toBe(403);
  expect((await handOver(olga, olga)).body.fields).toEqual({ owner_id: 'owns this project' });
  expect((await handOver(olga, ana)).body.owner_id).toBe(ana.id);
  expect(await rolesIn(project)).toEqual(['Ana owner', 'Olga editor']);
});
