import { describe, expect, it } from 'vitest';
import { makeProject, makeTask, send, setMember, startApp, updateTask } from '#harness';
import { importPast } from '#harness/past';

// Every expected figure here was worked out from the stories in the tests, not read from the code's output.

const app = await startApp();
const ana = await app.person('Ana', { timeZone: 'America/Los_Angeles' });
const ben = await app.person('Ben');

/** 10:00 in Los Angeles on a day of January 2027, when the 11th and the 18th are Mondays. */
const january = (day) => `2027-01-${String(day).padStart(2, '0')}T18:00:00.000Z`;
const NOW = '2027-01-20T20:00:00Z';

const query = (fields) => `query ($id: ID!) { project(id: $id) { stats { ${fields} } } }`;
async function statsOf({ id }, fields, viewer = ana, now = NOW) {
  app.clock.set(now);
  return (await viewer.gql(query(fields), { id })).project.stats;
}

/** Each day as `day: to do, in progress, done`. */
async function flowOf(project, weeks = 2, viewer = ana) {
  const stats = await statsOf(
    project,
    `cumulativeFlow(weeks: ${weeks}) { day todo inProgress done }`,
    viewer,
  );
  return stats.cumulativeFlow.map(
    ({ day, todo, inProgress, done }) => `${day.slice(8)}: ${todo} ${inProgress} ${done}`,
  );
}
const throughputOf = async (project, viewer = ana) =>
  (await statsOf(project, 'throughput(weeks: 2) { completed }', viewer)).throughput.map(
    (week) => week.completed,
  );
const CYCLE_TIME = 'cycleTime(weeks: 2) { count fromCreation p50 p85 p95 distribution { days count } }';
const AGEING = 'ageing { task { title } startedAt days }';

const ACTS = {
  trashed: (task) => send(ana, 'DELETE', `/tasks/${task.id}`),
  restored: (task) => send(ana, 'POST', `/tasks/${task.id}/restore`),
  archived: (task) => updateTask(ana, task, { archived: true }),
};

/** Each step is a day of January, or an instant, with a status or an act. The first makes the task, if it is new. */
async function play(project, stories, tasks = {}) {
  const steps = Object.entries(stories).flatMap(([title, story]) =>
    Object.entries(story).map(([when, what]) => ({
      title,
      what,
      at: when.length > 2 ? when : january(when),
    })),
  );
  for (const { title, what, at } of steps.sort((a, b) => a.at.localeCompare(b.at))) {
    app.clock.set(at);
    if (!tasks[title]) tasks[title] = await makeTask(ana, project, { title, status: what });
    else await (ACTS[what]?.(tasks[title]) ?? updateTask(ana, tasks[title], { status: what }));
  }
}

const lived = await makeProject(ana);
await setMember(ana, lived, ben, 'viewer');
await play(lived, {
  Early: { 5: 'TODO', 7: 'IN_PROGRESS', 12: 'DONE' },
  'Done twice': { 11: 'TODO', 12: 'IN_PROGRESS', 13: 'DONE', 15: 'IN_PROGRESS', 19: 'DONE' },
  Reopened: { 12: 'TODO', 14: 'DONE', 18: 'TODO' },
  Trashed: { 11: 'TODO', 12: 'IN_PROGRESS', 14: 'DONE', 16: 'trashed' },
  Restored: { 13: 'TODO', 14: 'trashed', 17: 'restored', 18: 'IN_PROGRESS' },
  'Sunday evening': { 14: 'TODO', '2027-01-18T03:00:00Z': 'DONE', 19: 'archived' },
  Dropped: { 12: 'IN_PROGRESS', 15: 'archived' },
  'Made as done': { 19: 'DONE' },
});

describe('a history with reopened, trashed and archived tasks', () => {
  it('has the counts of the end of each day', async () => {
    // prettier-ignore
    expect(await flowOf(lived)).toEqual([
      '11: 1 1 0', '12: 1 1 1', '13: 2 0 2', '14: 2 0 3', '15: 2 1 2', '16: 2 1 2', '17: 1 1 3',
      '18: 1 2 2', '19: 1 1 4', '20: 1 1 4',
    ]);
    expect(await flowOf(lived, 1)).toEqual(['18: 1 2 2', '19: 1 1 4', '20: 1 1 4']);
  });

  it('burns up to its scope, and down again when a task is reopened', async () => {
    const { burnUp } = await statsOf(lived, 'burnUp(weeks: 2) { day scope done }');
    expect(burnUp[0].day).toBe('2027-01-11');
    expect(burnUp.map(({ scope }) => scope)).toEqual([2, 3, 4, 5, 5, 5, 5, 5, 6, 6]);
    expect(burnUp.map(({ done }) => done)).toEqual([0, 1, 2, 3, 2, 2, 3, 2, 4, 4]);
  });

  it('counts a task once, in the week that it was last completed', async () => {
    expect((await statsOf(lived, 'throughput(weeks: 3) { weekStart completed }')).throughput).toEqual([
      { weekStart: '2027-01-04', completed: 0 },
      { weekStart: '2027-01-11', completed: 2 },
      { weekStart: '2027-01-18', completed: 2 },
    ]);
  });

  it('times a task from its first start, or else its creation, to its last completion', async () => {
    expect((await statsOf(lived, CYCLE_TIME)).cycleTime).toEqual({
      ...{ count: 3, fromCreation: 1, p50: 5, p85: 7, p95: 7 },
      distribution: [4, 5, 7].map((days) => ({ days, count: 1 })),
    });
  });

  it('ages only what is in progress and listed', async () => {
    expect((await statsOf(lived, AGEING)).ageing).toEqual([
      { task: { title: 'Restored' }, startedAt: january(18), days: 3 },
    ]);
  });

  it("goes by the viewer's days: Ana's Sunday evening is Ben's Monday", async () => {
    expect(await throughputOf(lived, ben)).toEqual([1, 3]);
    expect((await flowOf(lived, 2, ben)).slice(6, 8)).toEqual(['17: 2 1 2', '18: 1 2 2']);
    const lastDayOf = async (viewer) =>
      (await statsOf(lived, 'burnUp { day }', viewer, '2027-01-21T02:00:00Z')).burnUp.at(-1).day;
    expect([await lastDayOf(ana), await lastDayOf(ben)]).toEqual(['2027-01-20', '2027-01-21']);
  });
});

it('draws imported tasks from their dates, also once they have been changed here', async () => {
  app.clock.set(january(16));
  const project = await importPast(ana, [
    {
      title: 'Old',
      status: 'done',
      created_at: '2026-12-01T18:00:00Z',
      completed_at: '2026-12-10T18:00:00Z',
    },
    { title: 'Recent', status: 'done', created_at: january(4), completed_at: january(13) },
    { title: 'Reopened', status: 'done', created_at: january(12), completed_at: january(14) },
    { title: 'Running', status: 'in_progress', created_at: january(13) },
    { title: 'Undated', status: 'done' },
    { title: 'Paused', status: 'in_progress', created_at: january(11) },
  ]);
  const { tasks } = await send(ana, 'GET', `/projects/${project.id}/tasks`);
  const stories = { Reopened: { 19: 'TODO' }, Paused: { 17: 'TODO', 18: 'IN_PROGRESS', 19: 'DONE' } };
  await play(project, stories, Object.fromEntries(tasks.map((task) => [task.title, task])));

  // prettier-ignore
  expect(await flowOf(project)).toEqual([
    '11: 1 1 1', '12: 2 1 1', '13: 1 2 2', '14: 0 2 3', '15: 0 2 3', '16: 0 2 4', '17: 1 1 4',
    '18: 0 2 4', '19: 1 1 4', '20: 1 1 4',
  ]);
  expect(await throughputOf(project)).toEqual([1, 1]);
  expect(await statsOf(project, `${CYCLE_TIME} ${AGEING}`)).toMatchObject({
    cycleTime: { count: 2, fromCreation: 2, p50: 8, p95: 9 },
    ageing: [{ task: { title: 'Running' }, days: 8 }],
  });
});

it('keeps the day of completion when a reopening is undone', async () => {
  const [project, tasks] = [await makeProject(ana), {}];
  await play(project, { Dig: { 11: 'TODO', 12: 'DONE' } }, tasks);
  app.clock.set(january(19));
  const { changeId } = await send(ana, 'PATCH', `/tasks/${tasks.Dig.id}`, { status: 'todo' });
  await send(ana, 'POST', `/changes/${changeId}/undo`);
  expect(await throughputOf(project)).toEqual([1, 0]);
  expect((await flowOf(project)).map((day) => day.at(-1)).join('')).toBe('0111111111');
});

it('starts a week at midnight after the clocks have changed', async () => {
  const project = await makeProject(ana);
  // 23:30 on Sunday and 00:30 on Monday, in the summer time that began that Sunday.
  await play(project, {
    Late: { '2027-03-15T06:30:00Z': 'DONE' },
    Later: { '2027-03-15T07:30:00Z': 'DONE' },
  });
  const { throughput } = await statsOf(
    project,
    'throughput(weeks: 2) { completed }',
    ana,
    '2027-03-16T20:00:00Z',
  );
  expect(throughput).toEqual([{ completed: 1 }, { completed: 1 }]);
});

it('takes percentiles by nearest rank, and lists the oldest work first', async () => {
  app.clock.set(NOW);
  const project = await importPast(ana, [
    ...Array.from({ length: 20 }, (_, index) => ({
      status: 'done',
      created_at: new Date(Date.parse(january(19)) - (index + 1) * 86_400_000).toISOString(),
      completed_at: january(19),
    })),
    ...[15, 3, 9].map((day) => ({ status: 'in_progress', created_at: january(day) })),
  ]);
  expect(await statsOf(project, `${CYCLE_TIME} ageing(first: 2) { days }`)).toMatchObject({
    cycleTime: { count: 20, p50: 10, p85: 17, p95: 19 },
    ageing: [{ days: 18 }, { days: 12 }],
  });
});

it("counts each person's open tasks, and those overdue on the viewer's day", async () => {
  app.clock.set(january(1));
  const project = await makeProject(ana);
  for (const fields of [
    { assigneeId: ana.id, dueDate: '2027-01-19' },
    { assigneeId: ana.id, dueDate: '2027-01-19', status: 'DONE' },
    { assigneeId: ben.id, dueDate: '2027-01-20', status: 'IN_PROGRESS' },
    { assigneeId: ben.id },
    ...[{}, {}, {}],
  ])
    await makeTask(ana, project, fields);
  for (const act of [ACTS.trashed, ACTS.archived])
    await act(await makeTask(ana, project, { dueDate: '2027-01-02' }));

  const fields = 'workload { assignee { name } todo inProgress overdue }';
  const workloadFor = async (viewer) =>
    (await statsOf(project, fields, viewer, '2027-01-21T02:00:00Z')).workload;
  expect(await workloadFor(ana)).toEqual([
    { assignee: { name: 'Ben' }, todo: 1, inProgress: 1, overdue: 0 },
    { assignee: { name: 'Ana' }, todo: 1, inProgress: 0, overdue: 1 },
    { assignee: null, todo: 3, inProgress: 0, overdue: 0 },
  ]);
  expect((await workloadFor(ben)).map(({ overdue }) => overdue)).toEqual([1, 1, 0]);
});

it('gives zeros and no percentiles for an empty project', async () => {
  const project = await makeProject(ana);
  expect(await flowOf(project, 1)).toEqual(['18: 0 0 0', '19: 0 0 0', '20: 0 0 0']);
  expect(await statsOf(project, `${CYCLE_TIME} ${AGEING} workload { todo }`)).toEqual({
    cycleTime: { count: 0, fromCreation: 0, p50: null, p85: null, p95: null, distribution: [] },
    ageing: [],
    workload: [],
  });
});

it.for([
  ['burnUp(weeks: 0) { day }', { weeks: 'must be between 1 and 104' }],
  ['cycleTime(weeks: 105) { count }', { weeks: 'must be between 1 and 104' }],
  ['ageing(first: 201) { days }', { first: 'must be between 1 and 200' }],
])('refuses %s by name', async ([selection, fields]) => {
  expect(await ana.gqlError(query(selection), { id: lived.id })).toMatchObject({
    code: 'VALIDATION_FAILED',
    fields,
  });
});
