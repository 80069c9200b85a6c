import { expect, it } from 'vitest';
import { makeProject, makeTask, startApp, updateTask } from '#harness';

const app = await startApp();

it('lists the tasks whose days touch a period, whichever dates they have', async () => {
  const ana = await app.person();
  const project = await makeProject(ana);
  const dates = {
    before: ['2027-02-01', '2027-02-28'],
    into: ['2027-02-01', '2027-03-01'],
    across: ['2027-02-01', '2027-04-30'],
    out: ['2027-03-31', '2027-04-30'],
    after: ['2027-04-01', '2027-04-30'],
    due: [null, '2027-03-12'],
    begun: ['2027-03-12', null],
    undated: [null, null],
  };
  for (const [title, [startDate, dueDate]] of Object.entries(dates))
    await updateTask(ana, await makeTask(ana, project, { title }), { startDate, dueDate });

  const { tasks } = await ana.gql(`{
    tasks(filter: { scheduledFrom: "2027-03-01", scheduledTo: "2027-03-31" }, orderBy: { field: TITLE }) { nodes { title } }
  }`);
  expect(tasks.nodes.map(({ title }) => title)).toEqual(['across', 'begun', 'due', 'into', 'out']);
});
