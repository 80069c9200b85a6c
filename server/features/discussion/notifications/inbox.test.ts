import { describe, expect, it } from 'vitest';
import {
  editTask,
  freshDatabase,
  HOUR,
  makeBoard,
  send,
  setMember,
  startApp,
  startDatabaseProxy,
  subscribe,
  runJob,
} from '#harness';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });

/** New people, so that their inboxes are empty: Ana, whose project has one task, and two editors. */
async function team() {
  const [ana, ben, cy] = await Promise.all([
    app.person('Ana'),
    app.person('Ben', { timeZone: 'America/Los_Angeles' }),
    app.person('Cy'),
  ]);
  const board = await makeBoard(ana, ['Dig']);
  for (const person of [ben, cy]) await setMember(ana, board, person, 'editor');
  const [task] = board.tasks;
  const say = (who, body) => send(who, 'POST', `/tasks/${task.id}/comments`, { body });
  return { ana, ben, cy, board, task, say };
}

const rowsOf = async (who, query = '') => (await send(who, 'GET', `/notifications${query}`)).notifications;
const inboxOf = async (who, query?) =>
  (await rowsOf(who, query)).map(
    ({ reason, task, comment }) => `${reason}: ${comment?.excerpt ?? task.title}`,
  );
const rewrite = (who, { id }, body) => send(who, 'PATCH', `/comments/${id}`, { body });
const readAll = (who) => send(who, 'POST', '/notifications/read');

const run = (job: string) => runJob(app, job);

describe('an assignment', () => {
  it('notifies the assignee, once, and not of their own act', async () => {
    const { ana, ben, cy, board, task } = await team();
    await board.addTask({ title: 'Own', assignee_id: ana.id });
    await board.addTask({ title: 'Sow', assignee_id: ben.id });
    await editTask(ana, task, { assignee_id: ben.id });
    await readAll(ben);
    await editTask(ana, task, { assignee_id: ben.id, priority: 'high' });
    await editTask(cy, task, { assignee_id: cy.id });
    expect([await inboxOf(ana), await inboxOf(cy), await inboxOf(ben, '?unread=true')]).toEqual([[], [], []]);

    await editTask(cy, task, { assignee_id: ben.id });
    expect(await rowsOf(ben)).toMatchObject([
      { reason: 'assigned', task: { title: 'Dig' }, actor: { name: 'Cy' }, read_at: null },
      { reason: 'assigned', task: { title: 'Sow' }, actor: { name: 'Ana' }, read_at: expect.any(String) },
    ]);
  });

  it('costs statements only when there is someone to tell', async () => {
    const { ana, ben, board } = await team();
    const cost = ({ id }) => proxy.countStatements(() => board.addTask({ assignee_id: id }));
    expect((await cost(ben)) - (await cost(ana))).toBe(2);
  });
});

describe('a comment', () => {
  it('reaches the creator, the assignee, commenters and those who chose to watch', async () => {
    const { ana, ben, cy, task, say } = await team();
    const watchers = async () =>
      (await send(ana, 'GET', `/tasks/${task.id}/watchers`)).users.map(({ name }) => name);
    expect(await watchers()).toEqual(['Ana']);
    await editTask(ben, task, { assignee_id: ben.id });
    await say(cy, 'One');
    expect(await watchers()).toEqual(['Ana', 'Ben', 'Cy']);

    await send(ana, 'DELETE', `/tasks/${task.id}/watch`);
    await say(ben, 'Two');
    await say(ana, 'Three');
    expect(await watchers()).toEqual(['Ben', 'Cy']);
    const { taskWatch } = await ana.gql(`mutation { taskWatch(id: "${task.id}") { task { watching } } }`);
    expect(taskWatch.task.watching).toBe(true);
    await say(cy, 'Four');

    expect(await inboxOf(ana)).toEqual(['commented: Four', 'commented: One']);
    expect(await inboxOf(ben)).toEqual(['commented: Four', 'commented: Three', 'commented: One']);
    expect(await inboxOf(cy)).toEqual(['commented: Three', 'commented: Two']);
  });

  it('is one notification for a watcher whom it mentions, and none for its author', async () => {
    const { ana, ben, cy, say } = await team();
    await say(ben, `@ana @${ana.email} @ben \`@cy\``);
    expect(await inboxOf(ana)).toEqual(['mentioned: @Ana @Ana @Ben @cy']);
    expect([await inboxOf(ben), await inboxOf(cy)]).toEqual([[], []]);
  });

  it('when edited, notifies only those whom it newly mentions', async () => {
    const { ana, ben, cy, say } = await team();
    const comment = await say(ben, '@cy');
    await Promise.all([ana, cy].map(readAll));
    await rewrite(ben, comment, 'Nobody');
    expect(await inboxOf(ana, '?unread=true')).toEqual([]);

    await rewrite(ben, comment, '@cy @ana');
    expect(await rowsOf(ana)).toMatchObject([{ reason: 'mentioned', read_at: null }]);
    expect(await rowsOf(cy)).toMatchObject([{ reason: 'mentioned', read_at: expect.any(String) }]);
  });

  it('passes over a deactivated person', async () => {
    const { ana, ben, cy, task, say } = await team();
    await send(cy, 'PUT', `/tasks/${task.id}/watch`);
    await app.sql('update users set deactivated_at = now() where id = $1', [cy.id]);
    expect((await say(ben, '@cy')).mentions).toEqual([]);
    expect(await app.sql('select user_id from notifications where task_id = $1', [task.id])).toEqual([
      { user_id: ana.id },
    ]);
  });
});

describe('a reminder', () => {
  it("comes once for each due date, on the person's own day", async () => {
    const { ana, ben, board, task } = await team();
    await editTask(ben, task, { due_date: '2099-03-12', assignee_id: ben.id });
    const [, done, archived, deleted] = await Promise.all(
      ['Unassigned', 'Done', 'Archived', 'Deleted'].map((title) =>
        board.addTask({ title, due_date: '2099-03-12' }),
      ),
    );
    await editTask(ana, done, { status: 'done' });
    await editTask(ana, archived, { archived: true });
    await send(ana, 'DELETE', `/tasks/${deleted.id}`);
    async function remindAt(instant: string) {
      app.clock.set(instant);
      await run('remind-of-due-tasks');
      return [await inboxOf(ana), await inboxOf(ben)];
    }

    // Still the 11th in Los Angeles.
    expect(await remindAt('2099-03-12T03:00Z')).toEqual([['due: Unassigned'], []]);
    expect(await remindAt('2099-03-12T09:00Z')).toEqual([['due: Unassigned'], ['due: Dig']]);
    await readAll(ben);
    await remindAt('2099-03-13T03:00Z');
    await editTask(ben, task, { due_date: '2099-03-13' });
    await remindAt('2099-03-13T09:00Z');
    expect(await rowsOf(ben)).toMatchObject([
      { due_date: '2099-03-13', actor: null, read_at: null },
      { due_date: '2099-03-12', read_at: expect.any(String) },
    ]);
  });
});

describe('the inbox', () => {
  it('keeps a live count through marking, deleting and restoring', async () => {
    const { ana, ben, task, say } = await team();
    const counts = subscribe(ana, 'subscription { unreadNotifications }');
    const untilCount = (count) => expect.poll(() => counts.values.at(-1)).toBe(count);
    await untilCount(0);
    const [comment] = [await say(ben, 'One'), await say(ben, 'Two')];
    await untilCount(2);

    const [latest] = await rowsOf(ana);
    await send(ana, 'PATCH', `/notifications/${latest.id}`, { read: true });
    await untilCount(1);
    expect([await inboxOf(ana, '?unread=true'), await inboxOf(ana, '?unread=false')]).toEqual([
      ['commented: One'],
      ['commented: Two'],
    ]);
    await send(ana, 'PATCH', `/notifications/${latest.id}`, { read: false });
    await untilCount(2);

    for (const [who, path, left] of [
      [ben, `/comments/${comment.id}`, 1],
      [ana, `/tasks/${task.id}`, 0],
    ] as const) {
      const { changeId } = await send(who, 'DELETE', path);
      await untilCount(left);
      expect(await rowsOf(ana)).toHaveLength(left);
      await send(who, 'POST', `/changes/${changeId}/undo`);
      await untilCount(2);
    }
    expect((await readAll(ana)).count).toBe(2);
    await untilCount(0);
  });

  it("is nobody else's, and can be searched", async () => {
    const { ana, ben, board, task, say } = await team();
    await say(ben, 'Compost');
    const [{ id }] = await rowsOf(ana);
    await readAll(ben);
    for (const other of [id, 'x'])
      expect((await ben.rest('PATCH', `/api/notifications/${other}`, { read: true })).status).toBe(404);
    expect((await (await app.person()).rest('PUT', `/api/tasks/${task.id}/watch`)).status).toBe(404);

    await send(ben, 'POST', `${board.path}/tasks`, { title: 'Sow', assignee_id: ana.id });
    expect(await inboxOf(ana, '?unread=true&s=compost')).toEqual(['commented: Compost']);
  });

  it('is cleared of what is 90 days old', async () => {
    const { ana, ben, say } = await team();
    await say(ben, 'Old');
    app.clock.advance(24 * HOUR);
    await say(ben, 'Newer');
    app.clock.advance(89 * 24 * HOUR);
    await run('purge-notifications');
    expect(await inboxOf(ana)).toEqual(['commented: Newer']);
  });
});

it('marks the notifications of one task as read, but for those that came later', async () => {
  const { ana, ben, board, task, say } = await team();
  await send(ben, 'POST', `${board.path}/tasks`, { title: 'Sow', assignee_id: ana.id });
  await say(ben, 'One');
  const [{ created_at: upTo }] = await rowsOf(ana);
  app.clock.advance(1000);
  await say(ben, 'Two');

  await ana.gql(`mutation { taskNotificationsMarkRead(id: "${task.id}", upTo: "${upTo}") { __typename } }`);
  expect(await inboxOf(ana, '?unread=true')).toEqual(['commented: Two', 'assigned: Sow']);
  expect(await send(ana, 'POST', `/tasks/${task.id}/notifications/read`)).toMatchObject({ count: 1 });
  expect(await inboxOf(ana, '?unread=true')).toEqual(['assigned: Sow']);
});
