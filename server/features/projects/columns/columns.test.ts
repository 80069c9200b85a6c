import { describe, expect, it } from 'vitest';
import { editTask, makeBoard, moveTask, readTask, send, startApp } from '#harness';
import { csvOf, exportWith, fetchExport, makeImport } from '#harness/imports';

const app = await startApp();
const ana = await app.person('Ana', { timeZone: 'UTC' });

const columnsOf = async ({ id }, reader = ana) =>
  (await send(reader, 'GET', `/projects/${id}/columns`)).columns.map(
    ({ name, status, cancelled }) => `${name}: ${cancelled ? 'cancelled' : status}`,
  );
const mark = (column, cancelled) => send(ana, 'PATCH', `/columns/${column.id}`, { cancelled });
const undo = ({ changeId }, person = ana) => send(person, 'POST', `/changes/${changeId}/undo`);
const problemsOf = async (method, path, body?) => (await ana.rest(method, `/api${path}`, body)).body.fields;

/** The cancelled column comes first, where a careless choice would find it. */
async function withCancelled() {
  const board = await makeBoard(ana);
  const cancelled = await send(ana, 'POST', `${board.path}/columns`, {
    name: 'Dropped',
    status: 'done',
    cancelled: true,
  });
  await send(ana, 'POST', `/columns/${cancelled.id}/move`, { after_id: null });
  return { ...board, cancelled };
}

describe('a cancelled column', () => {
  it('gets no task that is only set to done, and keeps those that it has', async () => {
    const board = await withCancelled();
    const [edited, inBulk, dropped] = [
      await board.addTask({}),
      await board.addTask({}),
      await board.addTask({}),
    ];
    await moveTask(ana, dropped, board.cancelled);

    await editTask(ana, edited, { status: 'done' });
    await ana.gql(
      `mutation { taskUpdateMany(ids: ["${inBulk.id}", "${dropped.id}"], input: { status: DONE }) { changeId } }`,
    );
    const made = await board.addTask({ status: 'done' });

    for (const task of [edited, inBulk, made])
      expect((await readTask(ana, task)).column_id).toBe(board.done.id);
    expect(await readTask(ana, dropped)).toMatchObject({ status: 'done', column_id: board.cancelled.id });
  });

  it('must be of done, and must leave a column for completed tasks', async () => {
    const { path, todo, done } = await withCancelled();
    const onlyDone = { cancelled: 'is only for a column of done' };
    expect(
      await problemsOf('POST', `${path}/columns`, { name: 'X', status: 'todo', cancelled: true }),
    ).toEqual(onlyDone);
    expect(await problemsOf('PATCH', `/columns/${todo.id}`, { cancelled: true })).toEqual(onlyDone);
    expect(await problemsOf('PATCH', `/columns/${done.id}`, { cancelled: 'yes' })).toEqual({
      cancelled: 'must be true or false',
    });
    expect(await problemsOf('PATCH', `/columns/${done.id}`, { cancelled: true })).toEqual({
      cancelled: 'would leave no column for completed tasks',
    });
    expect(await problemsOf('DELETE', `/columns/${done.id}`)).toEqual({
      id: 'is the only column for completed tasks',
    });
  });

  it('is marked again by an undo, unless it is the last for completed tasks by then', async () => {
    const board = await withCancelled();
    await undo(await mark(board.cancelled, false));
    expect(await columnsOf(board)).toContain('Dropped: cancelled');

    const unmarking = await mark(board.cancelled, false);
    await send(ana, 'DELETE', `/columns/${board.done.id}`);
    expect((await undo(unmarking)).left_alone).toMatchObject([{ fields: ['cancelled'] }]);
    expect(await columnsOf(board)).toContain('Dropped: done');
  });

  it('hands its tasks to its own kind when it is deleted, as does a column of completed tasks', async () => {
    const board = await withCancelled();
    const shipped = await board.addColumn('Shipped', 'done');
    const duplicate = await board.addColumn('Duplicate', 'done');
    await mark(duplicate, true);
    await board.addTask({ title: 'A', column_id: shipped.id });
    await board.addTask({ title: 'B', column_id: board.cancelled.id });

    for (const { id } of [shipped, board.cancelled]) await send(ana, 'DELETE', `/columns/${id}`);
    expect((await board.layout()).slice(2)).toEqual(['Done: A', 'Duplicate: B']);
    await send(ana, 'DELETE', `/columns/${duplicate.id}`);
    expect((await board.layout()).slice(2)).toEqual(['Done: A B']);
  });

  it('skips one turn of a repeat, and settles a subtask', async () => {
    const board = await withCancelled();
    const parent = await board.addTask({ title: 'Parent' });
    await moveTask(ana, await board.addTask({ title: 'Child', parent_id: parent.id }), board.cancelled);
    const repeat = await board.addTask({ title: 'Water', due_date: '2099-03-02', recurrence: 'FREQ=WEEKLY' });
    await moveTask(ana, repeat, board.cancelled);

    expect((await board.layout()).slice(0, 2)).toEqual(['Dropped: Water Child', 'To do: Parent Water']);
    const { task } = await ana.gql(`{ task(id: "${parent.id}") { subtaskProgress { done total } } }`);
    expect(task.subtaskProgress).toEqual({ done: 1, total: 1 });
  });

  it('survives an export, and comes from a tracker that has the state', async () => {
    const board = await withCancelled();
    const copy = await makeImport(ana, (await fetchExport(ana, board)).bytes);
    expect(await columnsOf(copy)).toEqual(await columnsOf(board));

    const linear = await makeImport(
      ana,
      csvOf('ID,Team,Title,Status,Canceled', 'K-1,Kites,Silk,Canceled,2026-04-14T00:00:00Z'),
    );
    expect((await columnsOf(linear)).slice(-2)).toEqual(['Done: done', 'Canceled: cancelled']);

    const columns = [
      { name: 'Ideas', status: 'todo', cancelled: true },
      { name: 'No', status: 'done', cancelled: true },
    ];
    const edited = await makeImport(ana, exportWith([{}], { columns }));
    expect(await columnsOf(edited)).toEqual([
      'Ideas: todo',
      'In progress: in_progress',
      'Done: done',
      'No: cancelled',
    ]);
  });
});

describe('the figures', () => {
  /** The 11th of January 2027 is a Monday. */
  const on = (day) => app.clock.set(`2027-01-${day}T12:00:00Z`);

  async function figuresOf({ id, path }) {
    const { project } = await ana.gql(`{ project(id: "${id}") { stats {
      throughput(weeks: 1) { completed } cycleTime(weeks: 1) { count } burnUp(weeks: 1) { scope done } } } }`);
    const { throughput, cycleTime, burnUp } = project.stats;
    return {
      completed: throughput[0].completed,
      timed: cycleTime.count,
      burnUp: burnUp.map(({ scope, done }) => `${done}/${scope}`).join(' '),
      done: (await send(ana, 'GET', `${path}/stats`)).by_status.done,
    };
  }

  it('leave out cancelled tasks from the day that they were closed, by the marks as they are now', async () => {
    on(11);
    const board = await withCancelled();
    const { todo, done, cancelled } = board;
    const stories = [
      { 12: done },
      { 13: cancelled },
      { 12: cancelled, 14: todo },
      { 13: done, 15: cancelled },
      { 11: cancelled, 12: todo, 14: done },
    ];
    const tasks = await Promise.all(stories.map(() => board.addTask({})));
    for (const day of [11, 12, 13, 14, 15]) {
      on(day);
      for (const [index, story] of stories.entries())
        if (story[day]) await moveTask(ana, tasks[index], story[day]);
    }
    await board.addTask({ column_id: cancelled.id });

    const marked = { completed: 2, timed: 2, burnUp: '0/4 1/4 1/2 2/3 2/3', done: 5 };
    expect(await figuresOf(board)).toEqual(marked);
    const unmarking = await mark(cancelled, false);
    expect(await figuresOf(board)).toEqual({
      completed: 5,
      timed: 4,
      burnUp: '1/5 2/5 4/5 4/5 5/6',
      done: 5,
    });
    await undo(unmarking);
    expect(await figuresOf(board)).toEqual(marked);

    // What lay in it has become completed work. What had left it before stays a time out of the scope.
    const deletion = await send(ana, 'DELETE', `/columns/${cancelled.id}`);
    expect(await figuresOf(board)).toEqual({
      completed: 5,
      timed: 4,
      burnUp: '0/4 1/4 3/4 4/5 5/6',
      done: 5,
    });
    await undo(deletion);
    expect(await figuresOf(board)).toEqual(marked);
  });

  it('give the forecast no pace from cancelled tasks', async () => {
    on(15);
    const columns = [
      { name: 'Done', status: 'done' },
      { name: 'No', status: 'done', cancelled: true },
    ];
    const dates = { created_at: '2027-01-04T12:00:00Z', completed_at: '2027-01-09T12:00:00Z' };
    const { id } = await makeImport(
      ana,
      exportWith(
        [0, 1, 1].map((column) => ({ column, ...dates })),
        { columns },
      ),
    );
    const { project } = await ana.gql(`{ project(id: "${id}") { forecast { sampledTasks } } }`);
    expect(project.forecast.sampledTasks).toBe(1);
  });
});

describe("a new project's columns", async () => {
  const uta = await app.person('Uta');
  await send(uta, 'PATCH', '/auth/me', { language: 'de' });
  const create = (owner, column_preset) =>
    send(owner, 'POST', '/projects', { name: 'Garden', column_preset });

  it.each([
    ['simple', ['To do: todo', 'In progress: in_progress', 'Done: done']],
    [
      'backlog',
      ['Backlog: todo', 'To do: todo', 'In progress: in_progress', 'Done: done', 'Cancelled: cancelled'],
    ],
    ['review', ['To do: todo', 'In progress: in_progress', 'In review: in_progress', 'Done: done']],
  ])('are those of the preset %s', async (preset, columns) => {
    expect(await columnsOf(await create(ana, preset))).toEqual(columns);
  });

  it("are in the person's language only when a preset is named", async () => {
    expect(await columnsOf(await create(uta, 'simple'), uta)).toEqual([
      'Offen: todo',
      'In Arbeit: in_progress',
      'Erledigt: done',
    ]);
    expect(await columnsOf(await create(uta, undefined), uta)).toEqual([
      'To do: todo',
      'In progress: in_progress',
      'Done: done',
    ]);
  });

  it('take a new task in the backlog', async () => {
    const board = await makeBoard(ana, ['Dig'], { columnPreset: 'BACKLOG' });
    expect((await board.layout()).slice(0, 2)).toEqual(['Backlog: Dig', 'To do:']);
  });

  it('come from no unknown preset', async () => {
    expect(await problemsOf('POST', '/projects', { name: 'Garden', column_preset: 'scrum' })).toEqual({
      column_preset: 'invalid',
    });
  });
});
