import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import {
  HOUR,
  idsOf,
  makeProject,
  makeTask,
  startApp,
  TASK_CREATE,
  TASK_FIELDS,
  TASK_UPDATE,
  updateTask,
} from '#harness';

const app = await startApp();
const [owner, editor, stranger] = await Promise.all(['Olga', 'Eddie', 'Sam'].map((name) => app.person(name)));
const project = await makeProject(owner);

const GET = `query ($id: ID!) { task(id: $id) { ${TASK_FIELDS} } }`;
const DELETE = 'mutation ($id: ID!) { taskDelete(id: $id) { task { id } } }';
const read = async ({ id }) => (await owner.gql(GET, { id })).task;
const FILLED = {
  title: 'Prune',
  description: 'The roses',
  status: 'TODO',
  priority: 'HIGH',
  assigneeId: editor.id,
  dueDate: '2099-03-12',
};

describe('editing', () => {
  it('changes nothing but the status when only that is sent, and nothing at all for {}', async () => {
    const task = await makeTask(owner, project, FILLED);
    app.clock.advance(HOUR);
    const expected = { ...task, ...FILLED, status: 'IN_PROGRESS', updatedAt: app.clock.now().toISOString() };
    expect(await updateTask(owner, task, { status: 'IN_PROGRESS' })).toEqual(expected);
    app.clock.advance(HOUR);
    expect(await updateTask(owner, task, {})).toEqual(expected);
    expect((await owner.rest('PATCH', `/api/tasks/${task.id}`, {})).status).toBe(200);
    expect(await read(task)).toEqual(expected);
  });

  it('keeps a field whose variable is not given', async () => {
    const task = await makeTask(owner, project, FILLED);
    const edit =
      'mutation ($id: ID!, $due: CalendarDay) { taskUpdate(id: $id, input: { dueDate: $due }) { task { id } } }';
    await owner.gql(edit, { id: task.id });
    expect(await read(task)).toEqual(task);
  });

  it('clears the optional fields on null', async () => {
    const task = await makeTask(owner, project, FILLED);
    const cleared = { description: null, assigneeId: null, dueDate: null };
    await updateTask(owner, task, cleared);
    expect(await read(task)).toMatchObject({ ...FILLED, ...cleared });
  });

  it('notes when a task became done, until it is reopened', async () => {
    const task = await makeTask(owner, project);
    app.clock.set('2027-03-01T08:00:00Z');
    await updateTask(owner, task, { status: 'DONE' });
    app.clock.advance(HOUR);
    expect((await updateTask(owner, task, { status: 'DONE', title: 'Dug' })).completedAt).toBe(
      '2027-03-01T08:00:00.000Z',
    );
    expect((await updateTask(owner, task, { status: 'TODO' })).completedAt).toBeNull();
  });

  it('makes one task of a repeated create, and refuses the id in another project', async () => {
    const id = randomUUID();
    const made = await Promise.all([1, 2, 3].map(() => makeTask(owner, project, { id })));
    expect(made).toEqual([made[0], made[0], made[0]]);
    const input = { id, title: 'Mine', projectId: (await makeProject(stranger)).id };
    expect(await stranger.gqlError(TASK_CREATE, { input })).toMatchObject({
      code: 'CONFLICT',
      fields: { id: 'is already in use' },
    });
  });
});

describe('rights', () => {
  it('tells an editor that they may delete only what they made', async () => {
    const permissionsOf = async ({ id }) =>
      (await editor.gql('query ($id: ID!) { task(id: $id) { permissions { update delete } } }', { id })).task
        .permissions;
    const assigned = await makeTask(owner, project, { assigneeId: editor.id });
    const own = await makeTask(editor, project);
    expect(await permissionsOf(assigned)).toEqual({ update: true, delete: false });
    expect(await permissionsOf(own)).toEqual({ update: true, delete: true });
    expect((await editor.gqlError(DELETE, { id: assigned.id })).code).toBe('FORBIDDEN');
    await editor.gql(DELETE, { id: own.id });
    expect((await owner.gqlError(GET, { id: own.id })).code).toBe('NOT_FOUND');
  });

  it('shows a stranger no task, and lets them change none', async () => {
    const { id } = await makeTask(owner, project);
    const errors = await Promise.all([
      stranger.gqlError(GET, { id }),
      stranger.gqlError(TASK_UPDATE, { id, input: { assigneeId: stranger.id } }),
      stranger.gqlError(TASK_CREATE, { input: { projectId: project.id, title: 'Mine' } }),
    ]);
    expect(errors.map(({ code }) => code)).toEqual(['NOT_FOUND', 'NOT_FOUND', 'NOT_FOUND']);
    const listed = await stranger.gql(
      'query ($id: ID) { tasks(filter: { projectId: $id }) { totalCount } }',
      { id: project.id },
    );
    expect(listed.tasks.totalCount).toBe(0);
  });
});

describe('due dates', () => {
  const SEVEN_PM_IN_LOS_ANGELES = '2027-03-13T03:00:00Z';
  const errorFor = async (who, dueDate) =>
    (
      await who.gqlError(TASK_CREATE, {
        input: { projectId: (await makeProject(who)).id, title: 'Late', dueDate },
      })
    ).fields;

  it.each(['2027-03-12', '0099-01-01', '9999-12-31'])(
    'gives %s back as it is from a server in Auckland',
    async (dueDate) => {
      expect(new Date('2027-03-12T12:00:00Z').getDate()).toBe(13);
      const task = await makeTask(owner, project);
      expect((await updateTask(owner, task, { dueDate })).dueDate).toBe(dueDate);
      expect((await updateTask(owner, task, { title: 'Again' })).dueDate).toBe(dueDate);
      expect((await read(task)).dueDate).toBe(dueDate);
      expect((await owner.rest('GET', `/api/tasks/${task.id}`)).body.due_date).toBe(dueDate);
    },
  );

  it('takes a task due today at 19:00 in Los Angeles, and lists it under that day', async () => {
    app.clock.set(SEVEN_PM_IN_LOS_ANGELES);
    const lee = await app.person('Lee', { timeZone: 'America/Los_Angeles' });
    const task = await makeTask(lee, await makeProject(lee), { dueDate: '2027-03-12' });
    const { tasks } = await lee.gql(
      '{ tasks(filter: { dueFrom: "2027-03-12", dueTo: "2027-03-12" }) { nodes { id } } }',
    );
    expect(idsOf(tasks.nodes)).toEqual([task.id]);
    expect(await errorFor(lee, '2027-03-11')).toEqual({ dueDate: 'cannot be in the past' });
    expect(await errorFor(owner, '2027-03-12')).toEqual({ dueDate: 'cannot be in the past' });
  });

  it("takes UTC's day from someone who is already in the next", async () => {
    app.clock.set('2027-03-12T20:00:00Z');
    const kiri = await app.person('Kiri', { timeZone: 'Pacific/Auckland' });
    expect((await makeTask(kiri, await makeProject(kiri), { dueDate: '2027-03-12' })).dueDate).toBe(
      '2027-03-12',
    );
  });
});
