import { describe, expect, it } from 'vitest';
import { editTask, makeBoard, moveTask, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben, eve] = [await app.person('Ana'), await app.person('Ben'), await app.person('Eve')];
const board = await makeBoard(ana, ['Dig', 'Sow']);
const [task, other] = board.tasks;
await editTask(ana, task, { assignee_id: ben.id });
await moveTask(ben, task, board.todo, other);
await moveTask(ben, task, board.done);

describe('history', () => {
  it('names who changed what, newest first, without mere reordering', async () => {
    const data = await ben.gql(
      `{ task(id: "${task.id}") { history { nodes { type actor { name } changes { field beforeName afterName } } } } }`,
    );
    const [moved, assigned, ...rest] = data.task.history.nodes;
    expect(moved).toMatchObject({ type: 'task.moved', actor: { name: 'Ben' } });
    expect(moved.changes).toContainEqual({ field: 'columnId', beforeName: 'To do', afterName: 'Done' });
    expect(assigned.changes).toEqual([{ field: 'assigneeId', beforeName: null, afterName: 'Ben' }]);
    expect(rest).toEqual([{ type: 'task.created', actor: { name: 'Ana' }, changes: [] }]);
  });

  it('is paged and searched over REST, by members alone', async () => {
    expect(await send(ana, 'GET', `${board.path}/history?limit=1&page=2`)).toMatchObject({
      total: 5,
      events: [{ subject_name: 'Dig', changes: [{ field: 'assignee_id', before: null, after: ben.id }] }],
    });
    expect((await send(ana, 'GET', `${board.path}/history?s=sow`)).total).toBe(1);
    for (const path of [board.path, `/tasks/${task.id}`])
      expect((await eve.rest('GET', `/api${path}/history`)).status).toBe(404);
  });

  it('of a task holds nothing of a project that has the same id', async () => {
    const twin = await (await makeBoard(eve)).addTask({ id: board.id });
    expect((await send(eve, 'GET', `/tasks/${twin.id}/history`)).events).toMatchObject([
      { type: 'task.created' },
    ]);
  });
});
