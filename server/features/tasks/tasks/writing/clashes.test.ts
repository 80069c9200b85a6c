import { expect, it } from 'vitest';
import { editTask, makeBoard, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
const board = await makeBoard(ana);

const UPDATE = `mutation ($id: ID!, $input: TaskUpdateInput!, $seen: TaskUpdateInput) {
  taskUpdate(id: $id, input: $input, seen: $seen) { changeId } }`;
const UPDATE_MANY = `mutation ($ids: [ID!]!, $input: TaskUpdateInput!, $seen: [SeenTaskInput!]) {
  taskUpdateMany(ids: $ids, input: $input, seen: $seen) { changeId } }`;
const MOVE = `mutation ($id: ID!, $columnId: ID!, $fromColumnId: ID) {
  taskMove(id: $id, columnId: $columnId, fromColumnId: $fromColumnId) { changeId } }`;
const CHANGED = 'was changed by someone else';
const read = async ({ id }) => (await ana.rest('GET', `/api/tasks/${id}`)).body;

it.each([
  ['status', { status: 'in_progress' }, 'TODO', 'DONE', 'IN_PROGRESS'],
  ['assigneeId', { assignee_id: ben.id }, null, ana.id, ben.id],
  ['dueDate', { due_date: '2099-01-01' }, null, '2099-02-02', '2099-01-01'],
  ['estimate', { estimate: 0 }, null, 3, 0],
])('refuses to replace a %s that its author has not seen', async (field, newer, old, mine, theirs) => {
  const task = await board.addTask({ title: 'Dig' });
  await editTask(ana, task, newer);
  const edit = (seen, value = mine) => ({ id: task.id, input: { [field]: value }, seen: { [field]: seen } });

  expect(await ana.gqlError(UPDATE, edit(old))).toMatchObject({
    code: 'CONFLICT',
    fields: { [field]: CHANGED },
  });
  // Both want the same.
  await ana.gql(UPDATE, edit(old, theirs));
  expect(await read(task)).toMatchObject(newer);
  expect((await ana.gql(UPDATE, edit(theirs))).taskUpdate.changeId).not.toBeNull();
});

it('lets an edit of another field through', async () => {
  const task = await board.addTask({ title: 'Dig' });
  await editTask(ana, task, { status: 'done' });
  await ana.gql(UPDATE, {
    id: task.id,
    input: { priority: 'LOW' },
    seen: { priority: 'MEDIUM', status: 'TODO' },
  });
  expect(await read(task)).toMatchObject({ status: 'done', priority: 'low' });
});

it('names every task of a bulk edit that clashes, and changes none', async () => {
  const tasks = await Promise.all(['A', 'B', 'C', 'D'].map((title) => board.addTask({ title })));
  for (const task of [tasks[0], tasks[2]]) await editTask(ana, task, { priority: 'high' });
  const { fields } = await ana.gqlError(UPDATE_MANY, {
    ids: tasks.map(({ id }) => id),
    input: { priority: 'LOW' },
    seen: tasks.map(({ id }) => ({ id, values: { priority: 'MEDIUM' } })),
  });
  expect(fields).toEqual({ [`${tasks[0].id}.priority`]: CHANGED, [`${tasks[2].id}.priority`]: CHANGED });
  expect((await Promise.all(tasks.map(read))).map(({ priority }) => priority).join()).toBe(
    'high,medium,high,medium',
  );
});

it('refuses to move a card that has gone to a third column since', async () => {
  const task = await board.addTask({ title: 'Dig' });
  const done = await board.addTask({ title: 'Sow', status: 'done' });
  const started = await editTask(ana, task, { status: 'in_progress' }).then(() => read(task));
  const move = (fromColumnId) => ({ id: task.id, columnId: done.column_id, fromColumnId });
  expect((await ana.gqlError(MOVE, move(task.column_id))).fields).toEqual({ columnId: CHANGED });
  await ana.gql(MOVE, move(started.column_id));
  expect((await read(task)).status).toBe('done');
});
