import pg from 'pg';
import { expect, it } from 'vitest';
import { cleanUp, editTask, makeBoard, send, startApp, transfer } from '#harness';

const app = await startApp();
const ana = await app.person();

it('ends a page early at `maxBytes`, but never before its first task', async () => {
  const board = await makeBoard(ana);
  for (const size of [400, 400, 400, 5000, 10]) await board.addTask({ description: 'x'.repeat(size) });
  const pages = [];
  for (let after = null, hasMore = true; hasMore;) {
    const { column } = await ana.gql(
      `query ($after: String) {
        column(id: "${board.todo.id}") {
          tasks(maxBytes: 1000, after: $after) { nodes { number } totalCount pageInfo { hasNextPage endCursor } }
        }
      }`,
      { after },
    );
    expect(column.tasks.totalCount).toBe(5);
    pages.push(column.tasks.nodes.map(({ number }) => number));
    ({ hasNextPage: hasMore, endCursor: after } = column.tasks.pageInfo);
  }
  expect(pages).toEqual([[1, 2], [3], [4], [5]]);
});

it('answers HEAD with the length of a large project, and logs no error', async () => {
  const board = await makeBoard(ana);
  for (let count = 0; count < 20; count++) await board.addTask({ description: 'x'.repeat(100_000) });
  const { headers } = await transfer(ana, `/api${board.path}`, {
    method: 'HEAD',
    headers: { 'accept-encoding': 'identity' },
  });
  const whole = await (await transfer(ana, `/api${board.path}`)).arrayBuffer();
  expect(Number(headers.get('content-length'))).toBe(whole.byteLength);
  expect(app.logs.filter(({ level }) => level === 'error')).toEqual([]);
});

it('gives a project of several pages as it stood at one moment', async () => {
  const board = await makeBoard(ana, ['Oldest']);
  const { id: label } = await send(ana, 'POST', `${board.path}/labels`, { name: 'Bug' });
  const fill = (length) =>
    send(ana, 'POST', `${board.path}/quick-add`, { text: Array(length).fill('Dig').join('\n') });
  await fill(500);
  await board.addTask({ title: 'Middle', label_ids: [label] });
  await fill(500);

  // Only the second page reads labels, so this holds the reply up there.
  const blocker = new pg.Client(app.databaseUrl);
  await blocker.connect();
  cleanUp(() => blocker.end());
  await blocker.query('begin; lock labels');
  const reading = send(ana, 'GET', board.path);
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(() => app.sql(waiting)).toHaveLength(1);
  await editTask(ana, board.tasks[0], { title: 'Renamed meanwhile' });
  await blocker.query('commit');

  const { tasks } = await reading;
  expect(tasks).toHaveLength(1002);
  expect([tasks[500], tasks[1001]]).toMatchObject([{ labels: [{ name: 'Bug' }] }, { title: 'Oldest' }]);
});
