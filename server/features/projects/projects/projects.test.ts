import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { idsOf, makeProject, makeTask, PROJECT_CREATE, startApp } from '#harness';

const app = await startApp();
const [owner, editor, stranger] = await Promise.all(['Olga', 'Eddie', 'Sam'].map((name) => app.person(name)));

const GET = `query ($id: ID!) {
  project(id: $id) { name description owner { name } collaborators { name } permissions { contribute administer update delete } }
}`;
const LIST = `query ($search: String, $first: Int, $after: String) {
  projects(search: $search, first: $first, after: $after) { nodes { id } totalCount pageInfo { hasNextPage endCursor } }
}`;
const UPDATE = `mutation ($id: ID!, $input: ProjectUpdateInput!) {
  projectUpdate(id: $id, input: $input) { project { name description owner { name } permissions { update } } }
}`;
const DELETE = 'mutation ($id: ID!) { projectDelete(id: $id) { project { id } } }';

async function sharedProject() {
  const project = await makeProject(owner, { description: 'Roses' });
  await makeTask(owner, project, { assigneeId: editor.id });
  return project;
}

it('tells the owner and an editor what each may do', async () => {
  const { id } = await sharedProject();
  expect((await owner.gql(GET, { id })).project).toEqual({
    name: 'Garden',
    description: 'Roses',
    owner: { name: 'Olga' },
    collaborators: [{ name: 'Eddie' }, { name: 'Olga' }],
    permissions: { contribute: true, administer: true, update: true, delete: true },
  });
  expect((await editor.gql(GET, { id })).project.permissions).toEqual({
    contribute: true,
    administer: false,
    update: false,
    delete: false,
  });
});

it('lets nobody but the owner change or delete a project', async () => {
  const { id } = await sharedProject();
  for (const who of [editor, stranger]) {
    expect((await who.gqlError(UPDATE, { id, input: { ownerId: who.id } })).code).toBe('FORBIDDEN');
    expect((await who.gqlError(DELETE, { id })).code).toBe('FORBIDDEN');
  }
  expect((await stranger.gqlError(GET, { id })).code).toBe('NOT_FOUND');
  expect((await owner.gql(GET, { id })).project.owner.name).toBe('Olga');
});

it('keeps an omitted description and clears it on null', async () => {
  const { id } = await sharedProject();
  const update = async (input) => (await owner.gql(UPDATE, { id, input })).projectUpdate.project;
  expect(await update({ name: 'Yard' })).toMatchObject({ name: 'Yard', description: 'Roses' });
  expect(await update({ description: null })).toMatchObject({ name: 'Yard', description: null });
});

it('answers a transfer with the rights that are left after it', async () => {
  const { id } = await sharedProject();
  const { projectUpdate } = await owner.gql(UPDATE, { id, input: { ownerId: editor.id } });
  expect(projectUpdate.project).toMatchObject({ owner: { name: 'Eddie' }, permissions: { update: false } });
});

it('leaves a deleted project and its tasks out of every read', async () => {
  const ana = await app.person();
  const project = await makeProject(ana);
  const task = await makeTask(ana, project);
  await ana.gql(DELETE, { id: project.id });
  expect(await ana.gql('{ projects { totalCount } tasks { totalCount } }')).toEqual({
    projects: { totalCount: 0 },
    tasks: { totalCount: 0 },
  });
  expect((await ana.gqlError(GET, { id: project.id })).code).toBe('NOT_FOUND');
  expect((await ana.rest('GET', `/api/tasks/${task.id}`)).status).toBe(404);
});

it("makes one project of a repeated create, and refuses someone else's id", async () => {
  const id = randomUUID();
  const made = await Promise.all([1, 2, 3].map(() => makeProject(owner, { id })));
  expect(made).toEqual([made[0], made[0], made[0]]);
  expect(await stranger.gqlError(PROJECT_CREATE, { input: { id, name: 'Mine' } })).toMatchObject({
    code: 'CONFLICT',
    fields: { id: 'is already in use' },
  });
});

it('pages newest first, and searches names and descriptions', async () => {
  const ana = await app.person();
  const [a, b, c] = [
    await makeProject(ana, { name: 'Café' }),
    await makeProject(ana),
    await makeProject(ana, { description: 'By the cafe' }),
  ];
  const first = (await ana.gql(LIST, { first: 2 })).projects;
  expect([idsOf(first.nodes), first.totalCount, first.pageInfo.hasNextPage]).toEqual([[c.id, b.id], 3, true]);
  expect(idsOf((await ana.gql(LIST, { after: first.pageInfo.endCursor })).projects.nodes)).toEqual([a.id]);
  expect(idsOf((await ana.gql(LIST, { search: 'cafe' })).projects.nodes)).toEqual([c.id, a.id]);
});

it('searches the collaborators', async () => {
  const { id } = await sharedProject();
  const { body } = await owner.rest('GET', `/api/projects/${id}/collaborators?s=eddie`);
  expect(idsOf(body.users)).toEqual([editor.id]);
});
