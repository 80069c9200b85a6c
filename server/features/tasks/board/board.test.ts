import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { editTask, HOUR, idsOf, makeBoard, moveTask, readTask, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben, eve] = [await app.person('Ana'), await app.person('Ben'), await app.person('Eve')];

describe('columns', () => {
  it('start as one for each status, and can be added, renamed and reordered', async () => {
    const board = await makeBoard(ana);
    const review = await board.addColumn('Review', 'in_progress');
    expect(await board.layout()).toEqual(['To do:', 'In progress:', 'Review:', 'Done:']);
    await send(ana, 'PATCH', `/columns/${review.id}`, { name: 'Check' });
    await send(ana, 'POST', `/columns/${review.id}/move`, {});
    await send(ana, 'POST', `/columns/${board.todo.id}/move`, { after_id: board.done.id });
    expect(await board.layout()).toEqual(['Check:', 'In progress:', 'Done:', 'To do:']);
  });

  it('are made once by a repeated request', async () => {
    const board = await makeBoard(ana);
    const column = { id: randomUUID(), name: 'Next', status: 'todo' };
    await Promise.all([1, 2].map(() => send(ana, 'POST', `${board.path}/columns`, column)));
    expect(await board.layout()).toHaveLength(4);
    expect((await ana.rest('POST', `/api${(await makeBoard(ana)).path}/columns`, column)).status).toBe(409);
  });

  it('take more tasks than their limit, and report both numbers', async () => {
    const board = await makeBoard(ana, ['A']);
    await send(ana, 'PATCH', `/columns/${board.todo.id}`, { wip_limit: 1 });
    await board.addTask({});
    const { column } = await ana.gql(`{ column(id: "${board.todo.id}") { wipLimit taskCount } }`);
    expect(column).toEqual({ wipLimit: 1, taskCount: 2 });
    const { body } = await ana.rest('PATCH', `/api/columns/${board.todo.id}`, { wip_limit: 0 });
    expect(body.fields).toEqual({ wip_limit: 'must be between 1 and 9999' });
  });

  it('hand their tasks on in order when deleted, and the last of a status stays', async () => {
    const board = await makeBoard(ana, ['A', 'B']);
    const refusal = await ana.rest('DELETE', `/api/columns/${board.todo.id}`);
    expect(refusal.body.fields).toEqual({ id: 'is the only column of its status' });
    await board.addColumn('Next');
    await board.addTask({ title: 'C', status: 'done' });
    await send(ana, 'DELETE', `/columns/${board.todo.id}?move_to_id=${board.done.id}`);
    expect(await board.layout()).toEqual(['Next:', 'In progress:', 'Done: C A B']);
    expect(await readTask(ana, board.tasks[0])).toMatchObject({
      status: 'done',
      completed_at: expect.any(String),
    });
  });

  it('are arranged by the owner alone, and hidden from strangers', async () => {
    const board = await makeBoard(ana);
    await board.shareWith(ben);
    const column = `/api/columns/${(await board.addColumn('Next')).id}`;
    for (const [method, path] of [
      ['POST', `/api${board.path}/columns`],
      ['PATCH', column],
      ['POST', `${column}/move`],
      ['DELETE', column],
    ]) {
      const replies = await Promise.all(
        [ben, eve].map((who) => who.rest(method, path, { name: 'Mine', status: 'todo' })),
      );
      expect(replies.map(({ status }) => status)).toEqual([403, 404]);
    }
    expect((await eve.rest('GET', `${column}/tasks`)).status).toBe(404);
  });
});

describe('a task on the board', () => {
  it("always has its column's status", async () => {
    const board = await makeBoard(ana, ['A']);
    const [task] = board.tasks;
    const review = await board.addColumn('Review', 'in_progress');
    expect((await moveTask(ana, task, review)).status).toBe('in_progress');
    expect((await editTask(ana, task, { status: 'in_progress' })).column_id).toBe(review.id);
    expect((await editTask(ana, task, { status: 'done' })).column_id).toBe(board.done.id);
    const refused = async (body) =>
      Object.keys((await ana.rest('PATCH', `/api/tasks/${task.id}`, body)).body.fields);
    expect(await refused({ status: 'todo', column_id: review.id })).toEqual(['status']);
    expect(await refused({ column_id: (await makeBoard(ana)).todo.id })).toEqual(['column_id']);
  });

  it('keeps the time of its completion between two done columns', async () => {
    const board = await makeBoard(ana);
    const task = await board.addTask({ status: 'done' });
    app.clock.advance(HOUR);
    expect((await moveTask(ana, task, await board.addColumn('Shipped', 'done'))).completed_at).toBe(
      task.completed_at,
    );
    expect((await moveTask(ana, task, board.todo)).completed_at).toBeNull();
  });

  it('moves by a neighbour, so that hidden tasks keep their order', async () => {
    const { tasks, todo, done, layout } = await makeBoard(ana, ['A', 'x', 'B', 'y', 'C']);
    await moveTask(ana, tasks[0], todo, tasks[4]);
    expect((await layout())[0]).toBe('To do: x B y C A');
    expect((await moveTask(ana, tasks[0], todo, tasks[4])).changeId).toBeNull();
    await moveTask(ana, tasks[4], todo);
    expect((await layout())[0]).toBe('To do: C x B y A');
    const { body } = await ana.rest('POST', `/api/tasks/${tasks[0].id}/move`, {
      column_id: done.id,
      after_id: tasks[1].id,
    });
    expect(body.fields).toEqual({ after_id: 'is not another task of that column' });
  });

  it('takes no status or column beside the one that it moves to', async () => {
    const board = await makeBoard(ana);
    const { id } = await board.addTask({ recurrence: 'FREQ=WEEKLY' });
    const move = `mutation ($input: TaskUpdateInput) {
      taskMove(id: "${id}", columnId: "${board.doing.id}", input: $input) { changeId } }`;
    for (const input of [{ status: 'DONE' }, { columnId: board.done.id }])
      expect(Object.keys((await ana.gqlError(move, { input })).fields)).toEqual(Object.keys(input));
    expect(await board.layout()).toEqual(['To do: Dig', 'In progress:', 'Done:']);
  });

  it('has a number and a place of its own when 20 are made at once', async () => {
    const board = await makeBoard(ana);
    await Promise.all(Array.from({ length: 20 }, () => board.addTask({})));
    const { nodes } = (
      await ana.gql(`{ column(id: "${board.todo.id}") { tasks { nodes { number position } } } }`)
    ).column.tasks;
    expect(nodes.map(({ number }) => number)).toEqual(Array.from({ length: 20 }, (_, at) => at + 1));
    expect(new Set(nodes.map(({ position }) => position)).size).toBe(20);
  });

  it("is named by its project's key, and never by a number used before", async () => {
    const board = await makeBoard(ben, ['A'], { name: 'Wëb site' });
    expect(board.tasks[0].identifier).toBe('WEB-1');
    expect((await makeBoard(ben, ['A'], { name: 'Webshop' })).tasks[0].identifier).toBe('WEB2-1');
    await send(ben, 'DELETE', `/tasks/${board.tasks[0].id}`);
    await send(ben, 'PATCH', board.path, { key: 'site' });
    expect((await board.addTask({})).identifier).toBe('SITE-2');
  });

  it('is left out of lists and counts while archived, and returns to its place', async () => {
    const { id, path, tasks, layout } = await makeBoard(ana, ['A', 'B', 'C']);
    await editTask(ana, tasks[1], { archived: true });
    const listed = async (query) => idsOf((await send(ana, 'GET', path + query)).tasks).sort();
    expect(await listed('/tasks')).toEqual(idsOf([tasks[0], tasks[2]]));
    expect(await listed('/tasks?archived=only')).toEqual([tasks[1].id]);
    expect(await listed('/tasks?archived=include')).toEqual(idsOf(tasks));
    const { project } = await ana.gql(`{ project(id: "${id}") { stats { total } columns { taskCount } } }`);
    expect([project.stats.total, project.columns[0].taskCount]).toEqual([2, 2]);
    await editTask(ana, tasks[1], { archived: false });
    expect((await layout())[0]).toBe('To do: A B C');
  });
});
