import { describe, expect, it } from 'vitest';
import { editTask, makeBoard, readTask, runJob, send, setMember, startApp } from '#harness';

const app = await startApp();
const ana = await app.person('Ana');

/** Ana's project, in which Ben and Cy are editors. */
async function team() {
  const [board, ben, cy] = [await makeBoard(ana), await app.person('Ben'), await app.person('Cy')];
  for (const person of [ben, cy]) await setMember(ana, board, person, 'editor');
  const repeatBy = (who, fields = {}) =>
    send(who, 'POST', `${board.path}/tasks`, { title: 'Water', recurrence: 'FREQ=DAILY', ...fields });
  const open = async () => (await send(ana, 'GET', `${board.path}/tasks?status=todo`)).tasks;
  return { board, ben, cy, repeatBy, open };
}
const undo = (who, { changeId }) => send(who, 'POST', `/changes/${changeId}/undo`);

describe.each([
  ['removed', (board, person) => setMember(ana, board, person, 'removed')],
  ['deactivated', (_, { id }) => app.sql('update users set deactivated_at = now() where id = $1', [id])],
])('someone who was %s', (_, lose) => {
  it('is not given the next task of a repeat', async () => {
    const { board, ben, repeatBy, open } = await team();
    const task = await repeatBy(ana, { assignee_id: ben.id });
    await lose(board, ben);
    await editTask(ana, task, { status: 'done' });
    expect(await open()).toMatchObject([{ assignee_id: null }]);
  });

  it('is not given a task back by an undo', async () => {
    const { board, ben, cy } = await team();
    const [cleared, passedOn] = [
      await editTask(ana, await board.addTask({ assignee_id: ben.id }), { assignee_id: null, title: 'Sow' }),
      await editTask(ana, await board.addTask({ assignee_id: ben.id }), { assignee_id: cy.id }),
    ];
    await lose(board, ben);
    expect((await undo(ana, cleared)).left_alone).toHaveLength(1);
    await undo(ana, passedOn);
    for (const task of [cleared, passedOn])
      expect(await readTask(ana, task)).toMatchObject({ assignee_id: null, title: 'Dig' });
  });
});

describe('a repeat that a teammate completes', () => {
  it('stays that of its creator, who gets its reminder', async () => {
    const { ben, cy, repeatBy, open } = await team();
    await editTask(cy, await repeatBy(ben), { status: 'done' });
    const [next] = await open();
    expect(next.creator_id).toBe(ben.id);

    app.clock.set(`${next.due_date}T12:00:00Z`);
    await runJob(app, 'remind-of-due-tasks');
    const reasonsOf = async (who) =>
      (await send(who, 'GET', '/notifications')).notifications.map(({ reason }) => reason);
    expect([await reasonsOf(ben), await reasonsOf(cy)]).toEqual([['due'], []]);
  });

  it('gives a removed creator no access', async () => {
    const { board, ben, cy, repeatBy, open } = await team();
    const task = await repeatBy(ben);
    await setMember(ana, board, ben, 'removed');
    await editTask(cy, task, { status: 'done' });
    const [next] = await open();
    expect([next.creator_id, (await ben.rest('GET', `/api/tasks/${next.id}`)).status]).toEqual([ben.id, 404]);
  });

  it('can be undone and redone by them, though they may not delete it', async () => {
    const { ben, cy, repeatBy, open } = await team();
    const task = await repeatBy(ben);
    const completed = await editTask(cy, task, { status: 'done' });
    const [next] = await open();
    expect((await cy.rest('DELETE', `/api/tasks/${next.id}`)).status).toBe(403);
    const undone = await undo(cy, completed);
    expect(await open()).toMatchObject([{ id: task.id }]);
    await undo(cy, undone);
    expect(await open()).toMatchObject([{ id: next.id }]);
  });
});
