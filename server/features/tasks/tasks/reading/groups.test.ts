import { expect, it } from 'vitest';
import { editTask, makeBoard, readTask, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const GROUPS = `query ($id: ID!, $by: [TaskGroupField!]!, $filter: TaskFilter) {
  taskGroups(projectId: $id, by: $by, filter: $filter) { keys count } }`;
const countsOf = async (person, { id }, by, filter = {}) =>
  Object.fromEntries(
    (await person.gql(GROUPS, { id, by, filter })).taskGroups.map(({ keys, count }) => [keys.join(), count]),
  );

it('counts only what a search finds, and nothing that is archived or deleted', async () => {
  const board = await makeBoard(ana, ['Dig north', 'Dig south', 'Dig east', 'Dig west', 'Sow']);
  await editTask(ana, board.tasks[0], { status: 'done' });
  await editTask(ana, board.tasks[1], { archived: true });
  await send(ana, 'DELETE', `/tasks/${board.tasks[2].id}`);
  expect(await countsOf(ana, board, ['COLUMN_ID'])).toEqual({ [board.todo.id]: 2, [board.done.id]: 1 });
  expect(await countsOf(ana, board, ['COLUMN_ID', 'PRIORITY'], { search: 'dig' })).toEqual({
    [`${board.todo.id},MEDIUM`]: 1,
    [`${board.done.id},MEDIUM`]: 1,
  });
});

it('groups due dates by the day where the person is', async () => {
  app.clock.set('2099-03-10T23:30Z');
  const [inLondon, inTokyo] = [await app.person('Lou'), await app.person('Tomo')];
  await inTokyo.gql('mutation { profileUpdate(input: { timeZone: "Asia/Tokyo" }) { user { id } } }');
  const board = await makeBoard(inLondon);
  await board.addTask({ due_date: '2099-03-10', assignee_id: inTokyo.id });
  await board.addTask({ due_date: '2099-03-18' });
  await board.addTask({});
  expect(await countsOf(inLondon, board, ['DUE_DATE'])).toEqual({ TODAY: 1, LATER: 1, '': 1 });
  expect(await countsOf(inTokyo, board, ['DUE_DATE'])).toEqual({ PAST: 1, WEEK: 1, '': 1 });
  app.clock.set(new Date().toISOString());
});

it.each([
  [{ by: [] }, { by: 'cannot be empty' }],
  [{ by: ['PRIORITY', 'DUE_DATE', 'COLUMN_ID'] }, { by: 'must have at most 2 items' }],
  [
    { filter: { groups: [{ by: 'LABEL_IDS', key: 'red' }] } },
    { 'groups.0.key': 'names no group of that field' },
  ],
  [{ filter: { groups: [{ by: 'PRIORITY' }] } }, { 'groups.0.key': 'names no group of that field' }],
])('refuses %j', async (given, fields) => {
  const { id } = await makeBoard(ana);
  expect(await ana.gqlError(GROUPS, { id, by: ['PRIORITY'], ...given })).toMatchObject({ fields });
});

it('moves a card into another swimlane in one change, which a clash stops whole', async () => {
  const board = await makeBoard(ana, ['Dig']);
  const [task] = board.tasks;
  const move = `mutation ($seen: TaskUpdateInput) {
    taskMove(id: "${task.id}", columnId: "${board.doing.id}", input: { assigneeId: "${ben.id}" }, seen: $seen) { changeId } }`;
  const before = { column_id: board.todo.id, assignee_id: null };

  expect(await ana.gqlError(move, { seen: { assigneeId: ana.id } })).toMatchObject({ code: 'CONFLICT' });
  expect(await readTask(ana, task)).toMatchObject(before);
  const { changeId } = (await ana.gql(move, { seen: { assigneeId: null } })).taskMove;
  expect(await readTask(ana, task)).toMatchObject({ column_id: board.doing.id, assignee_id: ben.id });
  await ana.gql(`mutation { undo(changeId: "${changeId}") { changeId } }`);
  expect(await readTask(ana, task)).toMatchObject(before);
});
