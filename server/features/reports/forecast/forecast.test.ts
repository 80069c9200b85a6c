import { beforeEach, expect, it } from 'vitest';
import { makeProject, makeTask, send, setMember, startApp, updateTask } from '#harness';
import { completedDaily, importPast } from '#harness/past';

const app = await startApp();
const ana = await app.person('Ana');

/** A Wednesday. */
const NOW = Date.parse('2027-01-20T20:00:00Z');
beforeEach(() => app.clock.set(NOW));

const open = (count, fields = {}) => Array.from({ length: count }, () => fields);
const forecastOf = async ({ id }, query = '', viewer = ana) =>
  (await viewer.rest('GET', `/api/projects/${id}/forecast${query}`)).body;
const certain = (remaining, day) => ({ remaining, p50: day, p85: day, p95: day });
const undated = (remaining, reason) => ({ ...certain(remaining, null), reason });

it("gives a team that completes one task every day a day for each, from the viewer's today", async () => {
  const project = await importPast(ana, [...completedDaily(NOW, 28), ...open(9), { status: 'in_progress' }]);
  expect(await forecastOf(project)).toEqual(certain(10, '2027-01-30'));

  const kiri = await app.person('Kiri', { timeZone: 'Pacific/Auckland' });
  await setMember(ana, project, kiri, 'viewer');
  expect(await forecastOf(project, '', kiri)).toEqual(certain(10, '2027-01-31'));
  expect(await forecastOf(project, '', await app.person('Eve'))).toMatchObject({ code: 'NOT_FOUND' });
});

it('passes over the weekends of a team that takes them off', async () => {
  const onWeekdays = (daysAgo) => ([3, 4].includes(daysAgo % 7) ? 0 : 1);
  const project = await importPast(ana, [...completedDaily(NOW, 28, onWeekdays), ...open(8)]);
  // Thursday and Friday, five days of next week, and the Monday after.
  expect(await forecastOf(project)).toEqual(certain(8, '2027-02-01'));
});

it("forecasts the open tasks of a filter at the whole project's pace", async () => {
  const project = await importPast(ana, [
    ...completedDaily(NOW, 21),
    ...open(3, { priority: 'high' }),
    ...open(4, { status: 'in_progress', title: 'Paint' }),
    { archived: true },
  ]);
  expect(await forecastOf(project, '?priority=high')).toEqual(certain(3, '2027-01-23'));
  expect(await forecastOf(project, '?s=paint')).toEqual(certain(4, '2027-01-24'));
  expect(await forecastOf(project, '?archived=include')).toEqual(certain(8, '2027-01-28'));
  expect(await forecastOf(project, '?status=done')).toEqual(undated(0, 'nothing_left'));
  expect(await forecastOf(project, '?priority=urgent')).toMatchObject({ fields: { priority: 'invalid' } });
});

it('samples the last twelve weeks, and no task that was reopened or deleted', async () => {
  const project = await importPast(
    ana,
    completedDaily(NOW, 120, (daysAgo) => (daysAgo < 84 ? 1 : 3)),
  );
  const basis = `{ project(id: "${project.id}") { forecast { remaining sampledWeeks sampledTasks } } }`;
  expect((await ana.gql(basis)).project.forecast).toEqual({
    remaining: 0,
    sampledWeeks: 12,
    sampledTasks: 84,
  });

  const [reopened, deleted, archived] = (await send(ana, 'GET', `/projects/${project.id}/tasks`)).tasks;
  await updateTask(ana, reopened, { status: 'TODO' });
  await send(ana, 'DELETE', `/tasks/${deleted.id}`);
  await updateTask(ana, archived, { archived: true });
  expect((await ana.gql(basis)).project.forecast).toEqual({
    remaining: 1,
    sampledWeeks: 12,
    sampledTasks: 82,
  });
});

it('spreads the dates of an uneven team, the same way for the same data, and never sooner for more work', async () => {
  const tasks = [...completedDaily(NOW, 42, (daysAgo) => (daysAgo % 11 < 2 ? 4 : 0)), ...open(30)];
  const [project, twin] = [await importPast(ana, tasks), await importPast(ana, tasks)];
  const first = await forecastOf(project);
  expect(first.p50 < first.p85 && first.p85 < first.p95).toBe(true);
  expect(await forecastOf(twin)).toEqual(first);

  await makeTask(ana, project);
  const second = await forecastOf(project);
  expect(['p50', 'p85', 'p95'].filter((date) => second[date] < first[date])).toEqual([]);
});

it.for([
  ['no completions', []],
  ['less than three weeks', completedDaily(NOW, 20)],
  ['four tasks', completedDaily(NOW, 28, (daysAgo) => Number(daysAgo % 7 === 6))],
  ['two clear-outs', completedDaily(NOW, 56, (daysAgo) => (daysAgo % 28 === 27 ? 10 : 0))],
])('says that %s is too little history', async ([, history]) => {
  const project = await importPast(ana, [...history, ...open(2)]);
  expect(await forecastOf(project)).toEqual(undated(2, 'not_enough_history'));
});

it('gives no date that is more than ten years off, and none for an empty project', async () => {
  const weekly = completedDaily(NOW, 35, (daysAgo) => Number(daysAgo % 7 === 6));
  expect(await forecastOf(await importPast(ana, [...weekly, ...open(521)]))).toEqual(
    undated(521, 'too_far_off'),
  );
  expect(await forecastOf(await makeProject(ana))).toEqual(undated(0, 'nothing_left'));
});
