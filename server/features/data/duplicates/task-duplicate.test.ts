import { omit, range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import {
  editTask,
  exportWith,
  freshDatabase,
  idsOf,
  makeAttachment,
  makeBoard,
  makeImport,
  PIXEL,
  send,
  setMember,
  startApp,
  startDatabaseProxy,
  imageIn,
  imageOf,
} from '#harness';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });
const [ana, ben, cy] = await Promise.all(['Ana', 'Ben', 'Cy'].map((name) => app.person(name)));

const undo = ({ changeId }) => send(ana, 'POST', `/changes/${changeId}/undo`);
const inboxSize = async () => (await send(cy, 'GET', '/notifications')).total;
const copyTask = (who, { id }, body?) => send(who, 'POST', `/tasks/${id}/duplicate`, body);
const subtasksOf = async ({ id }) => (await send(ana, 'GET', `/tasks?parent=${id}`)).tasks;

async function treeOf(task) {
  const { subtasks, blockedBy, title } = (
    await ana.gql(`{ task(id: "${task.id}") { title blockedBy { title } subtasks { nodes { id } } } }`)
  ).task;
  const blockers = blockedBy.map((blocker) => `<${blocker.title}`);
  const below = await Promise.all(subtasks.nodes.map(treeOf));
  return [title, ...blockers, below.length > 0 ? `(${below.join(' ')})` : ''].join('');
}

describe('a duplicate of a task', () => {
  it("has its fields, lands straight after it, and is the copier's", async () => {
    const board = await makeBoard(ana);
    await setMember(ana, board, ben, 'editor');
    const label = await send(ana, 'POST', `${board.path}/labels`, { name: 'Spring' });
    const parent = await board.addTask({ title: 'Parent' });
    const made = await board.addTask({
      description: 'Deep, @cy',
      status: 'in_progress',
      priority: 'high',
      assignee_id: cy.id,
      parent_id: parent.id,
      label_ids: [label.id],
      estimate: 2.5,
      recurrence: 'FREQ=WEEKLY',
    });
    const original = await editTask(ana, made, { start_date: '2020-01-01', due_date: '2020-01-02' });
    const last = await board.addTask({ title: 'Last', status: 'in_progress' });
    await send(ana, 'POST', `/tasks/${original.id}/comments`, { body: 'Mine alone' });
    const told = await inboxSize();

    const { status, body: copy } = await ben.rest('POST', `/api/tasks/${original.id}/duplicate`);
    const own = ['id', 'identifier', 'position', 'version', 'creator_id', 'created_at', 'updated_at'];
    expect([status, omit(copy, own)]).toEqual([201, omit(original, [...own, 'changeId'])]);
    expect(copy).toMatchObject({ version: 1, creator_id: ben.id });
    const column = await send(ana, 'GET', `/columns/${board.doing.id}/tasks`);
    expect(idsOf(column.tasks)).toEqual(idsOf([original, copy, last]));
    expect((await send(ana, 'GET', `/tasks/${copy.id}/comments`)).total).toBe(0);
    expect(await inboxSize()).toBe(told);
  });

  it('is not archived, and not assigned to someone who was removed', async () => {
    const board = await makeBoard(ana);
    const original = await editTask(ana, await board.addTask({ assignee_id: ben.id }), { archived: true });
    await setMember(ana, board, ben, 'removed');
    const copy = await copyTask(ana, original);
    expect([copy.archived, copy.assignee_id ?? null]).toEqual([false, null]);
  });

  it('takes the subtasks in order if asked, with the blockers among them, and one undo takes all back', async () => {
    const board = await makeBoard(ana, ['Elder', 'Root', 'Outside']);
    const [elder, root, outside] = board.tasks;
    const add = (title) => board.addTask({ title, parent_id: root.id });
    const [a, b, archived, deleted] = [await add('A'), await add('B'), await add('X'), await add('Y')];
    await editTask(ana, elder, { parent_id: b.id });
    await editTask(ana, archived, { archived: true });
    await send(ana, 'DELETE', `/tasks/${deleted.id}`);
    for (const blocker of [a, outside]) await send(ana, 'PUT', `/tasks/${b.id}/blockers/${blocker.id}`);

    expect(await subtasksOf(await copyTask(ana, root))).toEqual([]);
    const layout = await board.layout();
    const copy = await copyTask(ana, root, { with_subtasks: true });
    expect(await treeOf(copy)).toBe('Root(A B<A(Elder))');
    const copyOfB = (await subtasksOf(copy)).find(({ title }) => title === 'B');
    const { tasks: blockers } = await send(ana, 'GET', `/tasks/${copyOfB.id}/blockers`);
    expect(blockers.map(({ parent_id }) => parent_id)).toEqual([copy.id]);

    const undone = await undo(copy);
    expect([undone.left_alone, await board.layout()]).toEqual([[], layout]);
    await undo(undone);
    expect(await treeOf(copy)).toBe('Root(A B<A(Elder))');
  });

  it('shows its images when the original is gone', async () => {
    const board = await makeBoard(ana, ['Plan']);
    const [original] = board.tasks;
    const large = Buffer.concat([PIXEL, Buffer.alloc(700_000, 'chunks')]);
    await editTask(ana, original, {
      description: imageOf(await makeAttachment(ana, original, 'Plan.png', large)),
    });
    await send(ana, 'DELETE', `/attachments/${(await makeAttachment(ana, original)).id}`);
    const copy = await copyTask(ana, original);
    await send(ana, 'DELETE', `/tasks/${original.id}`);

    expect((await imageIn(ana, copy)).equals(large)).toBe(true);
    expect((await send(ana, 'GET', `/tasks/${copy.id}/attachments`)).total).toBe(1);
  });

  it('is made of several at once, in any projects, or of none', async () => {
    const [one, other] = [await makeBoard(ana, ['A', 'B', 'Gone']), await makeBoard(ana, ['C'])];
    const [a, b, gone] = one.tasks;
    await editTask(ana, a, { parent_id: b.id });
    await send(ana, 'DELETE', `/tasks/${gone.id}`);
    const copyAll = (tasks) =>
      ana.rest('POST', '/api/tasks/bulk-duplicate', { ids: idsOf(tasks), with_subtasks: true });

    expect((await copyAll([other.tasks[0], gone])).status).toBe(404);
    const { tasks } = (await copyAll([a, other.tasks[0], b, a])).body;
    expect(tasks.map(({ title }) => title)).toEqual(['A', 'C', 'B']);
    expect(tasks[0].parent_id).toBe(tasks[2].id);
    expect([(await one.layout())[0], (await other.layout())[0]]).toEqual(['To do: A A B B', 'To do: C C']);
  });

  it('names what is wrong with a body', async () => {
    const [task] = (await makeBoard(ana, ['Dig'])).tasks;
    const problemsWith = async (body) =>
      (await ana.rest('POST', `/api/tasks/${task.id}/duplicate`, body)).body.fields;
    expect(await problemsWith({ with_subtasks: 'yes' })).toEqual({ with_subtasks: 'must be true or false' });
    expect(await problemsWith('{')).toEqual({ body: 'invalid JSON' });
    expect((await ana.rest('POST', '/api/tasks/none/duplicate')).status).toBe(404);
  });

  it('takes a few statements for each 500 subtasks, however deep they lie', async () => {
    const chain = range(520).map((index) => ({ parent: index || undefined }));
    const project = await makeImport(ana, exportWith(chain));
    const [root] = await app.sql('select id from tasks where project_id = $1 and number = 1', [project.id]);
    expect(await proxy.countStatements(() => copyTask(ana, root, { with_subtasks: true }))).toBeLessThan(60);
    const copies = await app.sql(
      'select from tasks t join tasks parent on parent.id = t.parent_id where t.project_id = $1 and parent.number = t.number - 1 and parent.number > 520',
      [project.id],
    );
    expect(copies).toHaveLength(519);
  });
});
