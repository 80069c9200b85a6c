import { describe, expect, it } from 'vitest';
import { editTask, HOUR, idsOf, makeBoard, moveTask, readTask, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const undo = ({ changeId }, who = ana) => send(who, 'POST', `/changes/${changeId}/undo`);

async function sharedBoard() {
  const board = await makeBoard(ana, ['A', 'B', 'C']);
  await board.shareWith(ben);
  return { ...board, next: await board.addColumn('Next') };
}

describe('undo', () => {
  it.each(
    Object.entries({
      'an edit': ({ tasks }) => editTask(ana, tasks[0], { title: 'Z', status: 'done' }),
      'a move within a column': ({ tasks, todo }) => moveTask(ana, tasks[0], todo, tasks[1]),
      'a move to another column': ({ tasks, done }) => moveTask(ana, tasks[1], done),
      'a create': ({ addTask }) => addTask({}),
      'a delete': ({ tasks }) => send(ana, 'DELETE', `/tasks/${tasks[1].id}`),
      'a bulk edit': ({ tasks }) =>
        send(ana, 'POST', '/tasks/bulk-update', { ids: idsOf(tasks), status: 'done' }),
      'a bulk delete': ({ tasks }) => send(ana, 'POST', '/tasks/bulk-delete', { ids: idsOf(tasks) }),
      'a new column': ({ addColumn }) => addColumn('Later'),
      "a column's new name": ({ todo }) => send(ana, 'PATCH', `/columns/${todo.id}`, { name: 'Open' }),
      "a column's move": ({ done }) => send(ana, 'POST', `/columns/${done.id}/move`, {}),
      "a column's deletion": ({ todo }) => send(ana, 'DELETE', `/columns/${todo.id}`),
    }),
  )('takes back %s and redoes it, and a repeat of either does nothing', async (_, act) => {
    const board = await sharedBoard();
    const before = await board.layout();
    let change = await act(board);
    const after = await board.layout();
    expect(after).not.toEqual(before);
    for (const expected of [before, after]) {
      const undone = await undo(change);
      expect([undone.left_alone, await board.layout()]).toEqual([[], expected]);
      expect(await undo(change)).toEqual({ left_alone: [], changeId: null });
      change = undone;
    }
  });

  it('leaves alone, and names, a field that someone else has changed since', async () => {
    const [task] = (await sharedBoard()).tasks;
    const change = await editTask(ana, task, { title: 'Z', priority: 'high', due_date: '2030-01-01' });
    await editTask(ben, task, { priority: 'low' });
    await editTask(ben, task, { priority: 'high' });
    expect((await undo(change)).left_alone).toEqual([{ subject_id: task.id, fields: ['priority'] }]);
    expect(await readTask(ana, task)).toMatchObject({ title: 'A', priority: 'high', due_date: null });
  });

  it('keeps a new task that someone else has worked on', async () => {
    const task = await (await sharedBoard()).addTask({});
    await editTask(ben, task, { description: 'Mine' });
    expect((await undo(task)).left_alone).toEqual([{ subject_id: task.id, fields: ['existence'] }]);
    expect((await readTask(ana, task)).description).toBe('Mine');
  });

  it('gives a reopened task its time of completion back', async () => {
    const task = await (await makeBoard(ana)).addTask({ status: 'done' });
    app.clock.advance(HOUR);
    await undo(await editTask(ana, task, { status: 'todo' }));
    expect((await readTask(ana, task)).completed_at).toBe(task.completed_at);
  });

  it('finds each task a place of its own when theirs were taken', async () => {
    const board = await makeBoard(ana, ['A', 'B']);
    const change = await send(ana, 'POST', '/tasks/bulk-update', { ids: idsOf(board.tasks), status: 'done' });
    const newcomer = await board.addTask({ title: 'X' });
    await undo(change);
    expect(await undo(change)).toEqual({ left_alone: [], changeId: null });
    await moveTask(ana, newcomer, board.todo, board.tasks[0]);
    expect((await board.layout())[0]).toBe('To do: A X B');
  });

  it('brings a column back without the tasks that others moved, and then keeps it for theirs', async () => {
    const { tasks, todo, doing, layout } = await sharedBoard();
    const deletion = await send(ana, 'DELETE', `/columns/${todo.id}`);
    await moveTask(ben, tasks[1], doing);
    const undone = await undo(deletion);
    expect(undone.left_alone).toEqual([{ subject_id: tasks[1].id, fields: ['column_id'] }]);
    expect(await layout()).toEqual(['To do: A C', 'Next:', 'In progress: B', 'Done:']);
    await moveTask(ben, tasks[1], todo);
    expect((await undo(undone)).left_alone).toEqual([{ subject_id: todo.id, fields: ['existence'] }]);
    expect(await layout()).toEqual(['To do: B', 'Next: A C', 'In progress:', 'Done:']);
  });

  it("takes back and redoes a project's edit and its deletion", async () => {
    const { path, tasks } = await sharedBoard();
    await undo(await send(ana, 'PATCH', path, { name: 'Yard' }));
    const restored = await undo(await send(ana, 'DELETE', path));
    expect((await send(ben, 'GET', path)).name).toBe('Garden');
    const redone = await undo(restored);
    expect((await ana.rest('GET', `/api${path}`)).status).toBe(404);
    const restoredAgain = await undo(redone);
    await editTask(ben, tasks[0], { title: 'Z' });
    expect((await undo(restoredAgain)).left_alone).toMatchObject([{ fields: ['existence'] }]);
  });

  it("refuses someone else's change, and one's own once access is gone", async () => {
    const board = await makeBoard(ana, ['A']);
    const key = await board.shareWith(ben);
    const { changeId } = await editTask(ben, board.tasks[0], { title: 'Z' });
    await editTask(ana, key, { assignee_id: null });
    for (const who of [ana, ben])
      expect((await who.rest('POST', `/api/changes/${changeId}/undo`)).status).toBe(404);
    expect((await board.layout())[0]).toBe('To do: Z');
  });
});
