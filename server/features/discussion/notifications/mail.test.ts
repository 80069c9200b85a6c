import { describe, expect, it } from 'vitest';
import { editTask, makeBoard, send, setMember, startApp, startMailServer, subscribe } from '#harness';

const mail = await startMailServer();
const app = await startApp({ ...mail.settings, PUBLIC_URL: 'https://example.com/tasks' });
const ana = await app.person('Ana Ortiz');

/** A new person who has received nothing yet, and who watches the one task of a project of Ana's. */
async function watcher(name = 'Ben') {
  const [ben, board] = [await app.person(name), await makeBoard(ana, ['Dig'], { key: 'QA' })];
  const [task] = board.tasks;
  await setMember(ana, board, ben, 'viewer');
  await send(ben, 'PUT', `/tasks/${task.id}/watch`);
  const say = (body, who = ana) => send(who, 'POST', `/tasks/${task.id}/comments`, { body });
  return { ben, board, task, say };
}

/** All the mail that a person has, once none is waiting to be sent. */
async function mailOf(person) {
  await expect
    .poll(() => app.sql('select task_identifier, last_error from graphile_worker.jobs'))
    .toEqual([]);
  return mail.to(person);
}
const subjectsOf = async (person) => (await mailOf(person)).map(({ subject }) => subject);

/** Keeps the mail that `work` causes in the queue until it is done, as a mail server that is down would. */
async function whileMailWaits(work: () => Promise<unknown>) {
  const jobs = 'graphile_worker._private_jobs';
  await app.sql(`
    create or replace function put_off() returns trigger language plpgsql as
      $$ begin new.run_at = 'infinity'; return new; end $$;
    create trigger put_off before insert on ${jobs} for each row execute function put_off()`);
  await work();
  await app.sql(`drop trigger put_off on ${jobs}; update ${jobs} set run_at = now()`);
}

describe('a mail', () => {
  it('quotes the comment, links under the sub-path, and is not sent again by a repeated job', async () => {
    const { ben, board, task, say } = await watcher();
    const { changeId } = await say('**Please** look, @ben');
    const [{ subject, text }] = await mailOf(ben);
    expect(subject).toBe('Ana Ortiz mentioned you in QA-1: Dig');
    expect(text).toContain('> Please look, @Ben');
    expect(text).toContain(`https://example.com/tasks/project/${board.id}?task=${task.id}`);
    expect(text).toContain('https://example.com/tasks/settings/notifications');

    const payload = { userId: ben.id, mailId: changeId };
    await app.sql(`select graphile_worker.add_job('mail-notifications', $1)`, [JSON.stringify(payload)]);
    expect([await mailOf(ben), await mailOf(ana)].map(({ length }) => length)).toEqual([1, 0]);
  });

  it.each([
    ['en', 'Ana Ortiz mentioned you in QA-1: Dig'],
    ['de', 'Ana Ortiz hat dich in QA-1 erwähnt: Dig'],
  ])('quotes a description that mentions the person, in %s', async (language, headline) => {
    const { ben, task } = await watcher();
    await send(ben, 'PATCH', '/auth/me', { language });
    await editTask(ana, task, { description: 'Two **spades** deep, @ben' });
    expect(await mailOf(ben)).toMatchObject([
      { subject: headline, text: expect.stringContaining('> Two spades deep, @Ben') },
    ]);
  });

  it("is in the person's language, and comes once for a due date", async () => {
    const { ben, task } = await watcher();
    await send(ben, 'PATCH', '/auth/me', { language: 'de' });
    await editTask(ana, task, { assignee_id: ben.id, due_date: '2099-03-12' });
    app.clock.set('2099-03-12T08:00Z');
    for (const _ of [1, 2]) {
      await mailOf(ben);
      await app.sql(`select graphile_worker.add_job('remind-of-due-tasks') from generate_series(1, 2)`);
    }
    expect(await subjectsOf(ben)).toEqual([
      'Ana Ortiz hat dir QA-1 zugewiesen: Dig',
      'QA-1 ist am 12. März 2099 fällig: Dig',
    ]);
  });

  it('keeps what people wrote as text, in its headers and in both its parts', async () => {
    const hostile = '<img src=x>"\r\nBcc: eve@example.com\r\n\r\n<eve@example.com>, $&';
    const flat = hostile.replace(/\s+/g, ' ');
    const [{ ben, board, task, say }, actor] = [await watcher(hostile), await app.person(hostile)];
    await setMember(ana, board, actor, 'viewer');
    await send(ana, 'PATCH', board.path, { name: hostile });
    await editTask(ana, task, { title: hostile });
    await say('<script>alert(1)</script>\n.\nOpen the task: <a href="x">here</a>', actor);

    const [received] = await mailOf(ben);
    expect(received.recipients).toEqual([ben.email]);
    expect(received.headers.has('bcc')).toBe(false);
    expect(received.subject).toBe(`${flat} commented on QA-1: ${flat}`);
    expect(received.text).toContain(
      `Project: ${flat}\n\n> <script>alert(1)</script>\n> .\n> Open the task: <a`,
    );
    expect(received.html).toContain('&lt;script&gt;alert(1)');
    expect(received.html).not.toMatch(/<img|<script|href="x"/);
  });

  it('sums up a bulk assignment, also across projects', async () => {
    const ben = await app.person();
    const boards = [
      await makeBoard(ana, Array(100).fill('Dig')),
      await makeBoard(ana, Array(100).fill('Sow')),
    ];
    const ids = boards.flatMap(({ tasks }) => tasks.map(({ id }) => id));
    await ana.gql(
      `mutation ($ids: [ID!]!) { taskUpdateMany(ids: $ids, input: { assigneeId: "${ben.id}" }) { changeId } }`,
      { ids },
    );

    const received = await mailOf(ben);
    expect(received).toMatchObject([{ subject: '200 new notifications in TaskFlow' }]);
    expect(received[0].text?.match(/assigned/g)).toHaveLength(20);
    expect(received[0].text).toContain('And 180 more.');
  });

  it('follows the preferences, while the inbox gets everything', async () => {
    const { ben, task, say } = await watcher();
    const all = { assigned: true, mentioned: true, commented: true, due: true, available: true };
    expect(await send(ben, 'GET', '/mail-preferences')).toMatchObject(all);
    await send(ben, 'PATCH', '/mail-preferences', { commented: false });
    const changed = await send(ben, 'PATCH', '/mail-preferences', { assigned: false });
    expect(changed).toMatchObject({ ...all, commented: false, assigned: false });
    expect((await ben.rest('PATCH', '/api/mail-preferences', { due: null })).body.fields).toEqual({
      due: 'must be true or false',
    });

    await editTask(ana, task, { assignee_id: ben.id });
    await say('Hello');
    await say('@ben');
    expect(await subjectsOf(ben)).toEqual(['Ana Ortiz mentioned you in QA-1: Dig']);
    expect((await send(ben, 'GET', '/notifications')).total).toBe(3);
  });

  it('that had to wait is sent only if it is still allowed and still news', async () => {
    const [kept, removed, deactivated, deleted, read, unassigned] = await Promise.all(
      Array.from({ length: 6 }, () => watcher()),
    );
    await whileMailWaits(async () => {
      for (const { say } of [kept, removed, deactivated, read]) await say('Hello');
      await setMember(ana, removed.board, removed.ben, 'removed');
      await app.sql('update users set deactivated_at = now() where id = $1', [deactivated.ben.id]);
      await send(ana, 'DELETE', `/comments/${(await deleted.say('Oops')).id}`);
      await send(read.ben, 'POST', '/notifications/read');
      for (const assignee_id of [unassigned.ben.id, null])
        await editTask(ana, unassigned.task, { assignee_id });
    });
    expect(await subjectsOf(kept.ben)).toEqual(['Ana Ortiz commented on QA-1: Dig']);
    for (const { ben } of [removed, deactivated, deleted, read, unassigned])
      expect(await mailOf(ben)).toEqual([]);
  });
});

it('tells a removed watcher nothing of a comment, and hides what they were told before', async () => {
  const { ben, board, task, say } = await watcher();
  const counts = subscribe(ben, 'subscription { unreadNotifications }');
  const { project } = await ana.gql(`{ project(id: "${board.id}") { lastEventNumber } }`);
  const events = subscribe(
    ben,
    `subscription { projectEvents(projectId: "${board.id}", after: ${project.lastEventNumber}) { type } }`,
  );
  await say('Before');
  await Promise.all([events.received(1), expect.poll(() => counts.values.at(-1)).toBe(1)]);
  expect(await mailOf(ben)).toHaveLength(1);
  const [old] = (await send(ben, 'GET', '/notifications')).notifications;

  await setMember(ana, board, ben, 'removed');
  await say('After, @ben');

  expect(await events.ended).toMatchObject({ code: 'NOT_FOUND' });
  expect(events.values).toEqual([{ type: 'comment.created' }]);
  await expect.poll(() => counts.values.at(-1)).toBe(0);
  expect(await mailOf(ben)).toHaveLength(1);
  expect(await send(ben, 'GET', '/notifications')).toMatchObject({ notifications: [], total: 0 });
  expect((await ben.rest('PATCH', `/api/notifications/${old.id}`, { read: true })).status).toBe(404);
  expect((await ben.rest('GET', `/api/tasks/${task.id}/history`)).status).toBe(404);
  expect(await app.sql('select id from notifications where user_id = $1', [ben.id])).toEqual([
    { id: old.id },
  ]);
});
