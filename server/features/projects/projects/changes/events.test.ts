import { expect, it } from 'vitest';
import { cleanUp, makeProject, makeTask, startApp, TASK_UPDATE, updateTask } from '#harness';

const app = await startApp();
const ana = await app.person();

const eventsOf = ({ id }) =>
  app.sql(
    'select number, type, subject_id, actor_id, before, after from events where project_id = $1 order by number',
    [id],
  );

it('records who changed which fields, from what to what', async () => {
  app.clock.set('2027-03-01T08:00:00Z');
  const now = app.clock.now().toISOString();
  const project = await makeProject(ana, { key: 'GAR' });
  const task = await makeTask(ana, project);
  const [todo, , done] = (await ana.rest('GET', `/api/projects/${project.id}/columns`)).body.columns;
  await updateTask(ana, task, { title: 'Dig', status: 'DONE', dueDate: '2027-03-12' });
  await ana.rest('DELETE', `/api/tasks/${task.id}`);
  await ana.rest('PATCH', `/api/projects/${project.id}`, { name: 'Yard' });
  await ana.rest('DELETE', `/api/projects/${project.id}`);

  const expected = [
    [
      'project.created',
      project,
      null,
      { name: 'Garden', key: 'GAR', description: null, ownerId: ana.id, createdAt: now, trashedAt: null },
    ],
    ['task.created', task, null, expect.objectContaining({ title: 'Dig', status: 'todo' })],
    [
      'task.updated',
      task,
      { status: 'todo', columnId: todo.id, dueDate: null, completedAt: null },
      { status: 'done', columnId: done.id, dueDate: '2027-03-12', completedAt: now },
    ],
    ['task.deleted', task, { trashedAt: null }, { trashedAt: now }],
    ['project.updated', project, { name: 'Garden' }, { name: 'Yard' }],
    ['project.deleted', project, { trashedAt: null }, { trashedAt: now }],
  ];
  expect(await eventsOf(project)).toEqual(
    expected.map(([type, subject, before, after], at) => ({
      number: at + 1,
      type,
      subject_id: subject.id,
      actor_id: ana.id,
      before,
      after,
    })),
  );
});

it('numbers without gaps, and chains each edit to the last, when two servers write at once', async () => {
  const elsewhere = (await app.startAnother()).as(ana);
  const project = await makeProject(ana);
  const task = await makeTask(ana, project);
  await Promise.all(
    Array.from({ length: 30 }, (_, n) =>
      n % 3 === 0
        ? ana.gqlError(TASK_UPDATE, { id: task.id, input: { assigneeId: project.id } })
        : updateTask(n % 2 ? ana : elsewhere, task, { title: `Edit ${n}` }),
    ),
  );
  const events = await eventsOf(project);
  expect(events.map(({ number }) => number)).toEqual(Array.from({ length: 22 }, (_, at) => at + 1));
  expect(events.slice(2).map(({ before }) => before.title)).toEqual(
    events.slice(1, -1).map(({ after }) => after.title),
  );
});

it('records nothing for an edit that changes nothing', async () => {
  const project = await makeProject(ana);
  await updateTask(ana, await makeTask(ana, project), { title: 'Dig', dueDate: null });
  expect(await eventsOf(project)).toHaveLength(2);
});

it.each([
  ['the event', 'events', `after ->> 'title'`],
  ['the change', 'tasks', 'title'],
])('keeps neither the change nor its event when %s cannot be written', async (_, table, title) => {
  await app.sql(`alter table ${table} add constraint unwritable check (${title} <> 'Doomed')`);
  cleanUp(() => app.sql(`alter table ${table} drop constraint unwritable`));
  const project = await makeProject(ana);
  const task = await makeTask(ana, project);

  const error = await ana.gqlError(TASK_UPDATE, { id: task.id, input: { title: 'Doomed' } });
  expect(error).toEqual({ code: 'INTERNAL', message: 'internal error' });
  expect((await updateTask(ana, task, { priority: 'HIGH' })).title).toBe('Dig');
  expect((await eventsOf(project)).slice(2)).toMatchObject([{ number: 3, after: { priority: 'high' } }]);
});
