import { expect, it } from 'vitest';
import { editTask, fetchExport, makeBoard, makeImport, send, setMember, startApp } from '#harness';

const app = await startApp();

/** New people, so that their inboxes are empty: Ana, whose project has one task, an editor and a viewer. */
async function team() {
  const [ana, ben, cy] = await Promise.all(['Ana', 'Ben', 'Cy'].map((name) => app.person(name)));
  const board = await makeBoard(ana, ['Dig']);
  await setMember(ana, board, ben, 'editor');
  await setMember(ana, board, cy, 'viewer');
  const [task] = board.tasks;
  const describe = (description, who = ana) => editTask(who, task, { description });
  return { ana, ben, cy, board, task, describe };
}

const rowsOf = async (who, query = '') => (await send(who, 'GET', `/notifications${query}`)).notifications;
const unreadOf = async (who) =>
  (await rowsOf(who, '?unread=true')).map(({ reason, task }) => `${reason}: ${task.title}`).sort();
const readAll = (who) => send(who, 'POST', '/notifications/read');
const undo = (who, { changeId }) => send(who, 'POST', `/changes/${changeId}/undo`);
const mentionsOf = async (who, { id }) =>
  (await who.gql('query ($id: ID!) { task(id: $id) { mentions { handle user { name } } } }', { id })).task
    .mentions;

it('tells those whom a new task mentions, but not its author, a stranger or a name in code', async () => {
  const { ana, ben, cy, board } = await team();
  const dee = await app.person('Dee');
  await board.addTask({ title: 'Sow', description: `@ana @ben @Ben @dee @${dee.id} \`@cy\`` });

  expect(await rowsOf(ben)).toMatchObject([
    { reason: 'mentioned', task: { title: 'Sow' }, actor: { id: ana.id }, comment: null },
  ]);
  for (const other of [ana, cy, dee]) expect(await rowsOf(other)).toEqual([]);
});

it('tells only those whom an edit adds, and renews the entry of someone who is mentioned anew', async () => {
  const { ana, ben, cy, describe } = await team();
  await describe('Ask @ben and @ana');
  await readAll(ben);
  await describe(`Ask @${ben.email}, @ana and @cy today`, ben);
  expect(await Promise.all([ana, ben, cy].map(unreadOf))).toEqual([[], [], ['mentioned: Dig']]);

  await describe(null);
  await describe('Ask @ben after all');
  expect(await rowsOf(ben)).toMatchObject([{ reason: 'mentioned', read_at: null }]);
});

it('keeps a mention and an assignment of one task apart', async () => {
  const { ana, ben, cy, task, describe } = await team();
  await editTask(ana, task, { assignee_id: ben.id, description: '@ben' });
  expect(await unreadOf(ben)).toEqual(['assigned: Dig', 'mentioned: Dig']);

  await describe('@cy');
  await editTask(ana, task, { assignee_id: cy.id });
  expect(await unreadOf(cy)).toEqual(['assigned: Dig', 'mentioned: Dig']);
});

it('tells of each task of a bulk edit', async () => {
  const { ana, cy, board, task } = await team();
  const ids = [task.id, (await board.addTask({ title: 'Sow' })).id];
  await ana.gql(
    'mutation ($ids: [ID!]!) { taskUpdateMany(ids: $ids, input: { description: "@cy" }) { changeId } }',
    {
      ids,
    },
  );
  expect(await unreadOf(cy)).toEqual(['mentioned: Dig', 'mentioned: Sow']);
});

it('tells nobody of an undo, a restored task, a repeat, a copy or an import, whose mentions still show', async () => {
  const { ana, ben, board, task, describe } = await team();
  await editTask(ana, task, { description: 'Ask @ben', due_date: '2090-01-31', recurrence: 'FREQ=MONTHLY' });
  await readAll(ben);

  await undo(ana, await describe('Ask nobody'));
  await undo(ana, await send(ana, 'DELETE', `/tasks/${task.id}`));
  await editTask(ana, task, { status: 'done' });
  await send(ana, 'POST', `/tasks/${task.id}/duplicate`, {});
  await makeImport(ana, (await fetchExport(ana, board)).bytes, { project_id: board.id });

  expect(await unreadOf(ben)).toEqual([]);
  const { tasks } = await send(ana, 'GET', `${board.path}/tasks`);
  expect(await Promise.all(tasks.map((each) => mentionsOf(ana, each)))).toEqual(
    Array(6).fill([{ handle: 'ben', user: { name: 'Ben' } }]),
  );
});

it('keeps what a handle means when the person is renamed and a namesake joins', async () => {
  const { ana, ben, board, task, describe } = await team();
  await describe('Ask @ben');
  await readAll(ben);
  await send(ben, 'PATCH', '/auth/me', { name: 'Benedict' });
  const namesake = await app.person('Ben');
  await setMember(ana, board, namesake, 'viewer');
  await describe('Ask @ben today');

  expect(await mentionsOf(ana, task)).toEqual([{ handle: 'ben', user: { name: 'Benedict' } }]);
  expect(await Promise.all([ben, namesake].map(unreadOf))).toEqual([[], []]);
});
