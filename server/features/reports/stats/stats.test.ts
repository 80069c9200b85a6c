import { expect, it } from 'vitest';
import { makeProject, makeTask, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const STATS = `query ($id: ID!) {
  project(id: $id) { stats { total byStatus { status count } byAssignee { assignee { name } count byStatus { status count } } } }
}`;
const statsOf = async ({ id }) => (await ana.gql(STATS, { id })).project.stats;
const counts = (...each) =>
  ['TODO', 'IN_PROGRESS', 'DONE'].map((status, at) => ({ status, count: each[at] }));

it('gives zeros for an empty project', async () => {
  expect(await statsOf(await makeProject(ana))).toEqual({
    total: 0,
    byStatus: counts(0, 0, 0),
    byAssignee: [],
  });
});

it('lists the busiest person first and the unassigned last, and counts no deleted task', async () => {
  const project = await makeProject(ana);
  const tasks = [
    { assigneeId: ana.id },
    { assigneeId: ben.id },
    { assigneeId: ben.id, status: 'DONE' },
    {},
    {},
    {},
  ];
  for (const fields of tasks) await makeTask(ana, project, fields);
  await ana.rest('DELETE', `/api/tasks/${(await makeTask(ana, project, { status: 'IN_PROGRESS' })).id}`);
  await makeTask(ana, await makeProject(ana));

  expect(await statsOf(project)).toEqual({
    total: 6,
    byStatus: counts(5, 0, 1),
    byAssignee: [
      { assignee: { name: 'Ben' }, count: 2, byStatus: counts(1, 0, 1) },
      { assignee: { name: 'Ana' }, count: 1, byStatus: counts(1, 0, 0) },
      { assignee: null, count: 3, byStatus: counts(3, 0, 0) },
    ],
  });
});
