import { describe, expect, it } from 'vitest';
import { editTask, makeBoard, moveTask, readTask, send, startApp } from '#harness';

const app = await startApp();
const ana = await app.person('Ana');

/** As a client does that changes its own copy, and sends all of it. */
const sendBack = (copy, changes = {}) => editTask(ana, copy, { ...copy, ...changes });
const refusalOf = async (path, body) => (await ana.rest('PATCH', `/api${path}`, body)).body.fields;

describe('a task that is sent back whole', () => {
  it('changes in the one field that was changed', async () => {
    const board = await makeBoard(ana, ['Parent']);
    const task = await board.addTask({
      description: 'Deep',
      assignee_id: ana.id,
      parent_id: board.tasks[0].id,
      start_date: '2099-03-01',
      due_date: '2099-03-12',
      recurrence: 'FREQ=DAILY',
    });
    expect(await sendBack(task)).toMatchObject({ version: 1, changeId: null });
    const started = await sendBack(task, { status: 'in_progress' });
    const { updated_at, changeId } = started;
    expect(started).toEqual({
      ...task,
      ...{ status: 'in_progress', column_id: board.doing.id, version: 2, updated_at, changeId },
    });
    expect(await sendBack(started, { column_id: board.todo.id })).toMatchObject({ status: 'todo' });
  });

  it('follows the status of a client that keeps its first copy, and never the column in it', async () => {
    const board = await makeBoard(ana, ['Dig']);
    const [copy] = board.tasks;
    for (const status of ['in_progress', 'done', 'todo', 'done'])
      expect((await sendBack(copy, { status })).status).toBe(status);
    expect(await sendBack(copy, { status: 'done', title: 'Dug' })).toMatchObject({
      status: 'done',
      title: 'Dug',
    });

    const review = await board.addColumn('Review');
    await moveTask(ana, copy, review);
    expect(await sendBack(copy, { priority: 'high' })).toMatchObject({
      column_id: review.id,
      priority: 'high',
    });
  });

  it('stays done when a copy with no version is sent twice', async () => {
    const { tasks, doing } = await makeBoard(ana, ['Dig']);
    const copy = { ...tasks[0], version: undefined, status: 'done' };
    expect([await sendBack(copy), await sendBack(copy)]).toMatchObject([
      { status: 'done' },
      { status: 'done' },
    ]);
    expect(await sendBack(copy, { column_id: doing.id })).toMatchObject({ status: 'in_progress' });
  });

  it('is refused when its status and its column were both changed, and disagree', async () => {
    const { tasks, done } = await makeBoard(ana, ['Dig']);
    expect(
      await refusalOf(`/tasks/${tasks[0].id}`, { ...tasks[0], status: 'in_progress', column_id: done.id }),
    ).toEqual({
      status: 'is not the status of that column',
    });
  });

  it('keeps texts that are longer than new ones may be', async () => {
    const [task] = (await makeBoard(ana, ['Dig'])).tasks;
    const texts = { title: `${'x'.repeat(600)} `, description: 'y'.repeat(100_001) };
    await app.sql('update tasks set title = $2, description = $3 where id = $1', [
      task.id,
      ...Object.values(texts),
    ]);
    expect(await sendBack(await readTask(ana, task), { priority: 'low' })).toMatchObject({
      ...texts,
      priority: 'low',
    });
    expect(
      await refusalOf(`/tasks/${task.id}`, {
        title: `${texts.title}!`,
        description: `${texts.description}!`,
      }),
    ).toEqual({
      title: 'must be at most 500 characters',
      description: 'must be at most 100000 characters',
    });
  });

  it('stays the subtask of a parent that is in the trash', async () => {
    const board = await makeBoard(ana, ['Parent']);
    const [parent] = board.tasks;
    const task = await board.addTask({ parent_id: parent.id });
    await send(ana, 'DELETE', `/tasks/${parent.id}`);
    await sendBack(await readTask(ana, task), { title: 'Sow' });
    await send(ana, 'POST', `/tasks/${parent.id}/restore`);
    expect(await readTask(ana, task)).toMatchObject({ title: 'Sow', parent_id: parent.id });
  });

  it('may hold null for each field that cannot be cleared', async () => {
    const [task] = (await makeBoard(ana, ['Dig'])).tasks;
    const nulls = { title: null, status: null, priority: null, column_id: null, archived: null };
    expect(await editTask(ana, task, { ...nulls, description: 'Deep' })).toMatchObject({
      ...{ title: 'Dig', status: 'todo', priority: 'medium', archived: false, description: 'Deep' },
    });
  });
});

describe('a project that is sent back whole', () => {
  it('keeps a name that is longer than a new one may be', async () => {
    const { id, path } = await makeBoard(ana, ['Dig']);
    const name = `${'x'.repeat(600)} `;
    await app.sql('update projects set name = $2 where id = $1', [id, name]);
    const project = await send(ana, 'GET', path);
    expect(await send(ana, 'PATCH', path, { ...project, description: 'Beds' })).toMatchObject({
      name,
      description: 'Beds',
    });
    expect(await refusalOf(path, { name: `${name}!` })).toEqual({ name: 'must be at most 500 characters' });
  });

  it('may hold null for each field that cannot be cleared', async () => {
    const { path } = await makeBoard(ana, [], { key: 'GAR' });
    const nulls = { name: null, key: null, owner_id: null };
    expect(await send(ana, 'PATCH', path, { ...nulls, description: 'Beds' })).toMatchObject({
      ...{ name: 'Garden', key: 'GAR', owner_id: ana.id, description: 'Beds' },
    });
  });
});

describe('a due date before the start date', () => {
  const dates = { start_date: '2099-03-10', due_date: '2099-03-12' };
  const moved = { start_date: '2099-03-05', due_date: '2099-03-05' };
  const scheduled = async () => (await makeBoard(ana)).addTask(dates);

  it('takes the start date along, and an undo brings both back', async () => {
    const task = await scheduled();
    const edited = await editTask(ana, task, { due_date: moved.due_date });
    expect(edited).toMatchObject(moved);
    await send(ana, 'POST', `/changes/${edited.changeId}/undo`);
    expect(await readTask(ana, task)).toMatchObject(dates);
  });

  it('does so for a whole task, also from an older copy, and in a bulk edit', async () => {
    const [copy, other] = [await scheduled(), await scheduled()];
    expect(await sendBack(copy, { due_date: moved.due_date })).toMatchObject(moved);
    expect(await sendBack(copy, { due_date: moved.due_date, title: 'Sow' })).toMatchObject({
      ...moved,
      title: 'Sow',
    });
    const { tasks } = await send(ana, 'POST', '/tasks/bulk-update', {
      ids: [other.id],
      due_date: moved.due_date,
    });
    expect(tasks).toMatchObject([moved]);
  });

  it('does so when an undo brings it back', async () => {
    const task = await (await makeBoard(ana)).addTask({ due_date: moved.due_date });
    const { changeId } = await editTask(ana, task, { due_date: dates.due_date });
    await editTask(ana, task, { start_date: dates.start_date });
    await send(ana, 'POST', `/changes/${changeId}/undo`);
    expect(await readTask(ana, task)).toMatchObject(moved);
  });

  it('is no reason to refuse another edit where it is stored already, but a new start after it is', async () => {
    const task = await scheduled();
    await app.sql('update tasks set due_date = $2 where id = $1', [task.id, moved.due_date]);
    expect((await sendBack(await readTask(ana, task), { title: 'Sow' })).title).toBe('Sow');
    expect(await refusalOf(`/tasks/${task.id}`, { start_date: '2099-04-01' })).toEqual({
      start_date: 'cannot be after the due date',
    });
  });
});
