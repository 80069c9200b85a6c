import { range } from 'es-toolkit';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import {
  editTask,
  expectConsistent,
  freshDatabase,
  idsOf,
  makeBoard,
  send,
  startApp,
  startDatabaseProxy,
} from '#harness';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const undo = ({ changeId }, who = ana) => send(who, 'POST', `/changes/${changeId}/undo`);
const bulk = (tasks, fields, who = ana) =>
  send(who, 'POST', '/tasks/bulk-update', { ids: idsOf(tasks), ...fields });

async function addMany(board, count: number, fields = {}) {
  const { taskCreateMany } = await ana.gql(
    'mutation ($id: ID!, $tasks: [NewTaskInput!]!) { taskCreateMany(projectId: $id, tasks: $tasks) { tasks { id } } }',
    { id: board.id, tasks: range(count).map((n) => ({ title: `Task ${n}`, ...fields })) },
  );
  return taskCreateMany.tasks;
}

const idsIn = async (column) =>
  idsOf(
    await app.sql('select id from tasks where column_id = $1 and trashed_at is null order by position', [
      column.id,
    ]),
  );

const LOCKED = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;

async function holdLock(project) {
  const blocker = new pg.Client(app.databaseUrl);
  await blocker.connect();
  await blocker.query(`begin; select from projects where id = '${project.id}' for update`);
  return blocker;
}

describe('a column of more tasks than one step takes', () => {
  it('is deleted in order, and that is undone and redone', async () => {
    const board = await makeBoard(ana);
    const next = await board.addColumn('Next');
    const own = [...(await addMany(board, 500)), ...(await addMany(board, 200))];
    const theirs = await addMany(board, 2, { columnId: next.id });
    const deletion = await send(ana, 'DELETE', `/columns/${board.todo.id}`);
    expect(await idsIn(next)).toEqual(idsOf([...theirs, ...own]));

    const undone = await undo(deletion);
    expect([undone.left_alone, await idsIn(board.todo)]).toEqual([[], idsOf(own)]);

    // These take the positions that the redo would like to have.
    const newcomers = await addMany(board, 500, { columnId: next.id });
    expect((await undo(undone)).left_alone).toEqual([]);
    expect((await idsIn(next)).filter((id) => !idsOf(newcomers).includes(id))).toEqual(
      idsOf([...theirs, ...own]),
    );
    expect((await send(ana, 'GET', `${board.path}/columns`)).columns).toHaveLength(3);
    await expectConsistent(app.databaseUrl);
  });

  it('gives each repeat one next task when it is emptied into a done column, and again after a redo', async () => {
    const board = await makeBoard(ana);
    const next = await board.addColumn('Next');
    for (const count of [400, 110]) await addMany(board, count, { recurrence: 'FREQ=DAILY' });
    const counts = async () =>
      Promise.all([board.todo, next, board.done].map(async (each) => (await idsIn(each)).length));

    const deletion = await send(ana, 'DELETE', `/columns/${board.todo.id}?move_to_id=${board.done.id}`);
    expect(await counts()).toEqual([0, 510, 510]);
    const undone = await undo(deletion);
    expect(await counts()).toEqual([510, 0, 0]);
    await undo(undone);
    expect(await counts()).toEqual([0, 510, 510]);
    await expectConsistent(app.databaseUrl);
  });
});

describe('a bulk edit', () => {
  it.each([{ priority: 'high' }, { status: 'done' }])(
    'of 500 to %o takes few statements, and so does its undo',
    async (fields) => {
      const tasks = await addMany(await makeBoard(ana), 500);
      let change;
      const edit = await proxy.countStatements(async () => (change = await bulk(tasks, fields)));
      expect(edit).toBeLessThan(25);
      expect(await proxy.countStatements(() => undo(change))).toBeLessThan(25);
    },
  );

  const LONG = 'x'.repeat(100_000);

  it('keeps the rights that it started with through all of its steps', async () => {
    const board = await makeBoard(ana);
    const tasks = await addMany(board, 30);
    // The last is changed first, and is all that makes Ben an editor.
    await editTask(ana, tasks.at(-1), { assignee_id: ben.id });
    await ben.gql(
      'mutation ($ids: [ID!]!, $input: TaskUpdateInput!) { taskUpdateMany(ids: $ids, input: $input) { changeId } }',
      {
        ids: idsOf(tasks),
        input: { assigneeId: null, description: LONG },
      },
    );
    expect(
      await app.sql('select from tasks where project_id = $1 and description = $2', [board.id, LONG]),
    ).toHaveLength(30);
  });

  it('changes nothing when a late step is refused', async () => {
    const board = await makeBoard(ana);
    const tasks = await addMany(board, 30);
    await editTask(ana, tasks[0], { due_date: '2099-01-01' });
    const body = { ids: idsOf(tasks), description: LONG, start_date: '2099-02-01' };
    expect((await ana.rest('POST', '/api/tasks/bulk-update', body)).status).toBe(400);
    expect(
      await app.sql('select from tasks where project_id = $1 and description is not null', [board.id]),
    ).toEqual([]);
  });
});

it.each(
  Object.entries({
    edits: (board) => board.addTask({}),
    'bulk edits': (board) => bulk(board.tasks, { priority: 'high' }),
    undos: (_, change) => undo(change),
    'edits with keys': (board) => editTask(ana.withKey(), board.tasks[0], { priority: 'high' }),
    'pairs of mutations with keys': ({ tasks: [{ id }] }) =>
      ana
        .withKey()
        .gql(
          `mutation { taskWatch(id: "${id}") { __typename } taskUpdate(id: "${id}", input: { priority: HIGH }) { changeId } }`,
        ),
  }),
)('answers other people while many %s wait for one project', async (_, act) => {
  const [busy, quiet] = [await makeBoard(ana, ['A']), await makeBoard(ben)];
  const change = await editTask(ana, busy.tasks[0], { title: 'B' });
  const blocker = await holdLock(busy);
  const waiting = Promise.all(range(30).map(() => act(busy, change)));
  await expect.poll(() => app.sql(LOCKED)).toHaveLength(3);

  expect((await quiet.addTask({})).title).toBe('Dig');
  expect(await app.sql(LOCKED)).toHaveLength(3);
  await blocker.end();
  await waiting;
  await expectConsistent(app.databaseUrl);
});

it('completes a repeating subtask whose parent is purged while the change waits', async () => {
  const board = await makeBoard(ana, ['Parent']);
  const [parent] = board.tasks;
  const task = await board.addTask({ parent_id: parent.id, recurrence: 'FREQ=DAILY' });
  await send(ana, 'DELETE', `/tasks/${parent.id}`);
  const blocker = await holdLock(board);
  const completed = editTask(ana, task, { status: 'done' });
  await expect.poll(() => app.sql(LOCKED)).toHaveLength(1);
  await app.sql('delete from tasks where id = $1', [parent.id]);
  await blocker.end();
  expect(await completed).toMatchObject({ status: 'done', parent_id: null });
});
