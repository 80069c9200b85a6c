import { randomUUID } from 'node:crypto';
import { afterAll, describe, expect, it } from 'vitest';
import {
  editTask,
  expectConsistent,
  freshDatabase,
  idsOf,
  makeAttachment,
  makeBoard,
  readTask,
  send,
  setMember,
  startApp,
  startDatabaseProxy,
} from '#harness';
import { addLabel, makeTwoBoards, maySee, transferTask, transferTasks } from '#harness/transfers';

const database = await freshDatabase();
const proxy = await startDatabaseProxy(database);
const app = await startApp({ DATABASE_URL: proxy.url });
const [ana, ben, cy] = await Promise.all(['Ana', 'Ben', 'Cy'].map((name) => app.person(name)));

const undo = ({ changeId }) => send(ana, 'POST', `/changes/${changeId}/undo`);
const refusalOf = async (client, tasks, projectId) =>
  (await client.rest('POST', '/api/tasks/bulk-transfer', { ids: idsOf(tasks), project_id: projectId }))
    .status;

afterAll(() => expectConsistent(database));

describe('a task that moves', () => {
  it('keeps its id, comments, files, links and subtasks, also deleted ones, and gets the next number', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await to.addTask({ title: 'There' });
    const task = await from.addTask({ title: 'Prune', description: 'The pear', priority: 'high' });
    const child = await from.addTask({ title: 'Child', parent_id: task.id, status: 'done' });
    const deleted = await from.addTask({ title: 'Deleted', parent_id: child.id });
    const blocker = await from.addTask({ title: 'Blocker' });
    await send(ana, 'DELETE', `/tasks/${deleted.id}`);
    await send(ana, 'PUT', `/tasks/${task.id}/blockers/${blocker.id}`);
    await send(ana, 'POST', `/tasks/${task.id}/comments`, { body: 'Mind the wasps' });
    await makeAttachment(ana, task, 'plan.txt', 'Plan');

    const reply = await ana.rest('POST', `/api/tasks/${task.id}/transfer`, { project_id: to.id });
    expect(reply.status).toBe(200);
    expect(reply.body).toMatchObject({
      id: task.id,
      project_id: to.id,
      identifier: `${to.key}-2`,
      description: 'The pear',
      priority: 'high',
      version: task.version + 1,
    });
    expect(await from.layout()).toEqual(['To do: Blocker', 'In progress:', 'Done:']);
    expect(await to.layout()).toEqual(['To do: Prune There', 'In progress:', 'Done: Child']);
    expect(await readTask(ana, child)).toMatchObject({
      parent_id: task.id,
      completed_at: child.completed_at,
    });
    expect(await send(ana, 'POST', `/tasks/${deleted.id}/restore`)).toMatchObject({
      identifier: `${to.key}-4`,
      parent_id: child.id,
    });
    const parts = await ana.gql(
      `{ task(id: "${task.id}") { comments { totalCount } attachments { totalCount } blockedBy { title } } }`,
    );
    expect(parts.task).toEqual({
      comments: { totalCount: 1 },
      attachments: { totalCount: 1 },
      blockedBy: [{ title: 'Blocker' }],
    });
    expect(idsOf((await send(ana, 'GET', `${to.path}/tasks?s=wasps`)).tasks)).toEqual([task.id]);
    expect((await from.addTask({})).identifier).toBe(`${from.key}-5`);
  });

  it('takes the column and labels of the same name, as the preview says', async () => {
    const [from, to] = await makeTwoBoards(ana);
    const cancelled = (board, name) =>
      send(ana, 'POST', `${board.path}/columns`, { name, status: 'done', cancelled: true });
    const columns = [
      await from.addColumn('Backlog'),
      await from.addColumn('Review', 'in_progress'),
      await from.addColumn('Testing', 'in_progress'),
      await from.addColumn('Shipped', 'done'),
      await cancelled(from, 'Dropped'),
    ];
    await send(ana, 'POST', `/columns/${(await cancelled(to, 'Cancelled')).id}/move`, {});
    await to.addColumn('BACKLOG');
    await to.addColumn('Review', 'done');
    const labels = [await addLabel(ana, from, 'Bug'), await addLabel(ana, from, 'Schön')];
    const bug = await addLabel(ana, to, 'bug');
    await addLabel(ana, to, 'Schon');
    await setMember(ana, from, cy, 'viewer');
    const parent = await from.addTask({ title: 'Parent' });
    const tasks = [];
    for (const { id, name } of columns)
      tasks.push(await from.addTask({ title: name, column_id: id, label_ids: idsOf(labels) }));
    await editTask(ana, tasks[0], { parent_id: parent.id, assignee_id: ben.id });
    await from.addTask({ title: 'Child', parent_id: tasks[0].id });
    await send(cy, 'PUT', `/tasks/${tasks[1].id}/watch`);

    const { taskTransferPreview: preview } = await ana.gql(
      `query ($ids: [ID!]!, $to: ID!) { taskTransferPreview(ids: $ids, projectId: $to) {
        taskCount subtaskCount changedColumns { from { name } to { name } } droppedLabels { name }
        droppedAssignees { name } droppedWatchers { name } parentsLeftBehind { title } } }`,
      { ids: idsOf(tasks), to: to.id },
    );
    expect(preview).toMatchObject({
      taskCount: 5,
      subtaskCount: 1,
      droppedLabels: [{ name: 'Schön' }],
      droppedAssignees: [{ name: 'Ben' }],
      droppedWatchers: [{ name: 'Ben' }, { name: 'Cy' }],
      parentsLeftBehind: [{ title: 'Parent' }],
    });
    expect(preview.changedColumns.map(({ from, to }) => `${from.name} > ${to.name}`).sort()).toEqual([
      'Dropped > Cancelled',
      'Review > Review',
      'Shipped > Done',
      'Testing > In progress',
    ]);

    const moved = (await transferTasks(ana, tasks, to)).tasks;
    expect((await to.layout()).sort()).toEqual([
      'BACKLOG: Backlog',
      'Cancelled: Dropped',
      'Done: Shipped',
      'In progress: Testing',
      'Review: Review',
      'To do: Child',
    ]);
    expect(moved[0]).toMatchObject({ labels: [{ id: bug.id }], assignee_id: null, parent_id: null });
    expect(moved[1]).toMatchObject({ status: 'done', completed_at: expect.any(String) });
  });

  it('repeats if its new column completes it', async () => {
    const [from, to] = await makeTwoBoards(ana);
    const review = await from.addColumn('Review');
    await to.addColumn('Review', 'done');
    const task = await from.addTask({ column_id: review.id, recurrence: 'FREQ=DAILY' });
    const move = await transferTask(ana, task, to);
    expect(await to.layout()).toEqual(['To do: Dig', 'In progress:', 'Done:', 'Review: Dig']);
    await undo(move);
    expect(await to.layout()).toEqual(['To do:', 'In progress:', 'Done:', 'Review:']);
    expect(await readTask(ana, task)).toMatchObject({ status: 'todo', completed_at: null });
  });

  it('is not exported as repeated by a task that has its successor’s number', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await to.addTask({});
    const task = await from.addTask({ recurrence: 'FREQ=DAILY' });
    await editTask(ana, task, { status: 'done' });
    await transferTask(ana, task, to);
    const { tasks } = await send(ana, 'GET', `${to.path}/export`);
    expect(tasks.map(({ next }) => next)).toEqual([undefined, undefined]);
  });
});

describe('a move', () => {
  it('lets nobody into the target: not by a restore, a repeat, an undo or a redo', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await setMember(ana, from, ben, 'editor');
    const add = (fields) => send(ben, 'POST', `${from.path}/tasks`, { title: 'Water', ...fields });
    const task = await add({ recurrence: 'FREQ=DAILY' });
    const deleted = await add({ parent_id: task.id, assignee_id: cy.id });
    const assigning = await editTask(ana, task, { assignee_id: cy.id });
    await send(ana, 'DELETE', `/tasks/${deleted.id}`);
    const insiders = async () => (await send(ana, 'GET', `${to.path}/members`)).members.length;

    const move = await transferTask(ana, task, to);
    expect(move).toMatchObject({ creator_id: ben.id, assignee_id: null });
    expect([await insiders(), await maySee(cy, from)]).toEqual([1, false]);
    const back = await undo(move);
    expect([await insiders(), await maySee(cy, from)]).toEqual([1, true]);
    await undo(back);
    await undo(assigning);
    await send(ana, 'POST', `/tasks/${deleted.id}/restore`);
    await editTask(ana, task, { status: 'done' });
    expect((await send(ana, 'GET', `${to.path}/tasks`)).tasks.map((each) => each.creator_id)).toEqual(
      Array(3).fill(ben.id),
    );
    expect([await insiders(), await maySee(ben, to), await maySee(cy, to)]).toEqual([1, false, false]);
  });

  it('keeps an assignee who has access, with their role, but a redo does not once they have lost it', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await setMember(ana, to, ben, 'viewer');
    const key = await to.addTask({ assignee_id: cy.id });
    const tasks = [await from.addTask({ assignee_id: ben.id }), await from.addTask({ assignee_id: cy.id })];
    const move = await transferTasks(ana, tasks, to);
    expect(move.tasks.map((task) => task.assignee_id)).toEqual([ben.id, cy.id]);
    expect((await ben.rest('PATCH', `/api/tasks/${tasks[0].id}`, { title: 'Mine' })).status).toBe(403);

    const back = await undo(move);
    await editTask(ana, key, { assignee_id: null });
    await undo(back);
    expect([(await readTask(ana, tasks[1])).assignee_id, await maySee(cy, to)]).toEqual([null, false]);
  });

  it('takes an editor of both projects, and moves all or none', async () => {
    const [from, to] = await makeTwoBoards(ana);
    const own = await makeBoard(ben, ['Own']);
    const [task, deleted] = [await from.addTask({}), await from.addTask({})];
    await send(ana, 'DELETE', `/tasks/${deleted.id}`);
    await setMember(ana, from, ben, 'editor');
    const both = [own.tasks[0], task];

    expect(await refusalOf(ben, both, to.id)).toBe(404);
    expect(await refusalOf(ben, both, randomUUID())).toBe(404);
    expect(await refusalOf(ben, both, 'orchard')).toBe(400);
    await setMember(ana, to, ben, 'viewer');
    expect(await refusalOf(ben, both, to.id)).toBe(403);
    await setMember(ana, to, ben, 'editor');
    expect(await refusalOf(ben, [...both, deleted], to.id)).toBe(404);
    const stale = { 'if-match': `"${task.version + 1}"` };
    const path = `/api/tasks/${task.id}/transfer`;
    expect((await ben.rest('POST', path, { project_id: to.id }, stale)).body.code).toBe('CONFLICT');
    expect((await send(ana, 'GET', `${to.path}/tasks`)).total).toBe(0);

    expect((await transferTasks(ben, both, to)).tasks.map((each) => each.project_id)).toEqual([to.id, to.id]);
    expect(await transferTask(ben, task, to)).toMatchObject({ changeId: null, version: task.version + 1 });
    await send(ana, 'DELETE', from.path);
    expect(await refusalOf(ana, [task], from.id)).toBe(404);
  });

  it('into or out of an archived project is refused, as are its preview and its undo', async () => {
    const [from, to] = await makeTwoBoards(ana);
    const [stayed, moved] = [await from.addTask({}), await from.addTask({})];
    const move = await transferTask(ana, moved, to);
    await send(ana, 'POST', `${from.path}/archive`);
    expect([await refusalOf(ana, [stayed], to.id), await refusalOf(ana, [moved], from.id)]).toEqual([
      403, 403,
    ]);
    const preview = `{ taskTransferPreview(ids: ["${moved.id}"], projectId: "${from.id}") { taskCount } }`;
    expect((await ana.gqlError(preview)).fields).toEqual({ project: 'is archived' });
    await expect(undo(move)).rejects.toThrow('archived');
    expect(await to.layout()).toContain('To do: Dig');
  });

  it('cannot be undone by someone who may no longer edit in one of the projects', async () => {
    const [from, to] = [await makeBoard(ana, ['Dig']), await makeBoard(ben)];
    await setMember(ben, to, ana, 'editor');
    const { changeId } = await transferTask(ana, from.tasks[0], to);
    await setMember(ben, to, ana, 'viewer');
    expect((await ana.rest('POST', `/api/changes/${changeId}/undo`)).status).toBe(403);
  });

  it('of 500 tasks runs as many statements as one of 5, and so does its undo', async () => {
    async function statementsFor(count) {
      const [from, to] = await makeTwoBoards(ana);
      const [label, parent] = [await addLabel(ana, from, 'Bug'), await from.addTask({ title: 'Parent' })];
      const fields = { labelIds: [label.id], assigneeId: ben.id, parentId: parent.id };
      const titles = Array.from({ length: count }, (_, index) => `T${index}`);
      const { taskCreateMany } = await ana.gql(
        'mutation ($id: ID!, $tasks: [NewTaskInput!]!) { taskCreateMany(projectId: $id, tasks: $tasks) { tasks { id } } }',
        { id: from.id, tasks: titles.map((title) => ({ title, ...fields })) },
      );
      let move;
      const there = await proxy.countStatements(async () => {
        const operation =
          'mutation ($ids: [ID!]!, $to: ID!) { taskTransferMany(ids: $ids, projectId: $to) { changeId } }';
        move = (await ana.gql(operation, { ids: idsOf(taskCreateMany.tasks), to: to.id })).taskTransferMany;
      });
      const { tasks } = await send(ana, 'GET', `/columns/${to.todo.id}/tasks?limit=5`);
      expect(tasks.map(({ identifier, title }) => [identifier, title])).toEqual(
        [0, 1, 2, 3, 4].map((index) => [`${to.key}-${index + 1}`, `T${index}`]),
      );
      return [there, await proxy.countStatements(() => undo(move))];
    }
    const [few, many] = [await statementsFor(5), await statementsFor(500)];
    expect(many[0]).toBe(few[0]);
    expect(many[1]).toBe(few[1]);
  });
});
