import { describe, expect, it } from 'vitest';
import { editTask, HOUR, idsOf, makeBoard, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben, eve] = [await app.person('Ana'), await app.person('Ben'), await app.person('Eve')];

const restore = async (path: string, who = ana) => (await who.rest('POST', `/api${path}/restore`)).status;

describe('the trash', () => {
  it('gives a task back to its place, for someone who may delete it', async () => {
    const board = await makeBoard(ana, ['A', 'B', 'C']);
    await board.shareWith(ben);
    const path = `/tasks/${board.tasks[1].id}`;
    await send(ana, 'DELETE', path);
    expect((await send(ben, 'GET', `${board.path}/trash`)).tasks).toMatchObject([{ title: 'B' }]);
    expect([await restore(path, eve), await restore(path, ben), await restore(path)]).toEqual([
      404, 403, 200,
    ]);
    expect((await board.layout())[0]).toBe('To do: A B C');
  });

  it('gives a task whose column is gone to the first of its status', async () => {
    const board = await makeBoard(ana, ['A']);
    await board.addColumn('Next');
    await send(ana, 'DELETE', `/tasks/${board.tasks[0].id}`);
    await send(ana, 'DELETE', `/columns/${board.todo.id}`);
    await restore(`/tasks/${board.tasks[0].id}`);
    expect((await board.layout())[0]).toBe('Next: A');
  });

  it('gives a cancelled task whose column is gone to another cancelled one, as an undo does', async () => {
    const board = await makeBoard(ana);
    const add = (name) =>
      send(ana, 'POST', `${board.path}/columns`, { name, status: 'done', cancelled: true });
    const [gone] = [await add('Duplicate'), await add('Dropped')];
    const [a, b] = await Promise.all(['A', 'B'].map((title) => board.addTask({ title, column_id: gone.id })));
    await send(ana, 'DELETE', `/tasks/${a.id}`);
    const { changeId } = await editTask(ana, b, { status: 'todo' });
    await send(ana, 'DELETE', `/columns/${gone.id}`);
    await send(ana, 'POST', `/changes/${changeId}/undo`);
    await restore(`/tasks/${a.id}`);
    expect(await board.layout()).toContain('Dropped: A B');
  });

  it('gives a project back to its owner alone', async () => {
    const board = await makeBoard(ben, ['A']);
    await board.shareWith(ana);
    await send(ben, 'DELETE', board.path);
    expect(idsOf((await send(ben, 'GET', '/trash/projects')).projects)).toEqual([board.id]);
    expect([await restore(board.path), await restore(board.path, ben)]).toEqual([404, 200]);
    expect((await board.layout())[0]).toBe('To do: A');
  });

  it('keeps things for 30 days, and then a job removes them with their text', async () => {
    const [board, gone] = [await makeBoard(ana, ['Secret', 'Recent']), await makeBoard(ana, ['Secret'])];
    const [old, recent] = board.tasks.map(({ id }) => `/tasks/${id}`);
    await send(ana, 'DELETE', old);
    await send(ana, 'DELETE', gone.path);
    app.clock.advance(HOUR);
    await send(ana, 'DELETE', recent);
    app.clock.advance((30 * 24 - 0.5) * HOUR);
    expect((await send(ana, 'GET', `${board.path}/trash`)).tasks).toMatchObject([{ title: 'Recent' }]);
    expect([await restore(old), await restore(gone.path)]).toEqual([404, 404]);

    const traces = () =>
      app.sql(
        `select from tasks where title = 'Secret' union all select from events where after->>'title' = 'Secret'`,
      );
    await app.sql(`select graphile_worker.add_job('purge-trash')`);
    await expect.poll(traces).toEqual([]);
    expect(await restore(recent)).toBe(200);
  });

  it('is purged on a schedule', async () => {
    const { sql } = await startApp({}, undefined, { schedules: true });
    await expect
      .poll(() => sql('select identifier from graphile_worker._private_known_crontabs'))
      .toContainEqual({ identifier: 'purge-trash' });
  });
});
