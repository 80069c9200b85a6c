import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageRoot } from '#platform/paths';
import { editTask, HOUR, makeBoard, moveTask, send, startApp } from '#harness';

const app = await startApp({
  PLUGINS_ENABLED: 'true',
  PLUGINS_DIR: join(packageRoot, 'examples/plugins'),
  PLUGINS_CYCLE_TIME_DAYS: '7',
});
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
const drained = () => expect.poll(() => app.sql('select from graphile_worker.jobs')).toEqual([]);

it('measures tasks from started to done, and sums up the recent ones for those who may see them', async () => {
  app.clock.set(Date.now() - 10 * 24 * HOUR);
  const board = await makeBoard(ana, ['Old', 'Quick', 'Slow', 'Reopened', 'Never started']);
  const [old, quick, slow, reopened, unstarted] = board.tasks;
  async function work(task, hours) {
    await moveTask(ana, task, board.doing);
    app.clock.advance(hours * HOUR);
    await editTask(ana, task, { status: 'done' });
  }

  await work(old, 1);
  app.clock.advance(8 * 24 * HOUR);
  await work(quick, 2);
  await work(slow, 5);
  await work(reopened, 1);
  await editTask(ana, reopened, { status: 'todo' });
  await editTask(ana, unstarted, { status: 'done' });
  await drained();

  const { cycleTime, tasks } = await ana.gql(`{
    cycleTime(projectId: "${board.id}") { finished medianHours slowest { title } }
    tasks(filter: { projectId: "${board.id}" }) { nodes { title cycleTimeHours } }
  }`);
  expect(cycleTime).toEqual({
    finished: 2,
    medianHours: 3.5,
    slowest: [{ title: 'Slow' }, { title: 'Quick' }],
  });
  expect(Object.fromEntries(tasks.nodes.map(Object.values))).toEqual({
    Old: 1,
    Quick: 2,
    Slow: 5,
    Reopened: null,
    'Never started': null,
  });
  const path = `/api/plugins/cycle-time${board.path}`;
  expect((await ana.rest('GET', path)).body).toEqual({ finished: 2, median_hours: 3.5 });
  expect((await ben.rest('GET', path)).status).toBe(404);
  expect((await ben.gqlError(`{ cycleTime(projectId: "${board.id}") { finished } }`)).code).toBe('NOT_FOUND');
});

it('shows a badge to anyone, from when the owner publishes it until the project is deleted', async () => {
  const board = await makeBoard(ana);
  await board.shareWith(ben);
  const badge = () => app.visitor.rest('GET', `/api/plugins/cycle-time${board.path}/badge`);
  const publish = `mutation { cycleTimeBadgeSet(projectId: "${board.id}", published: true) }`;
  expect((await ben.gqlError(publish)).code).toBe('FORBIDDEN');
  expect((await badge()).status).toBe(404);

  await ana.gql(publish);
  expect((await badge()).body).toEqual({ schemaVersion: 1, label: 'cycle time', message: 'no data' });
  await send(ana, 'DELETE', board.path);
  await drained();
  expect((await badge()).status).toBe(404);
});
