import { describe, expect, it } from 'vitest';
import { editTask, HOUR, makeBoard, runJob, send, setMember, startApp, subscribe } from '#harness';

const app = await startApp();

const rowsOf = async (who, query = '') => (await send(who, 'GET', `/notifications${query}`)).notifications;
const inboxOf = async (who, query?) =>
  (await rowsOf(who, query)).map(({ reason, comment }) => comment?.excerpt ?? reason);

/** Ana is new, and her inbox has Ben's comments on her task. */
async function inboxWith(...comments: string[]) {
  const [ana, ben] = await Promise.all([app.person('Ana'), app.person('Ben')]);
  const board = await makeBoard(ana, ['Dig']);
  await setMember(ana, board, ben, 'editor');
  for (const body of comments) await send(ben, 'POST', `/tasks/${board.tasks[0].id}/comments`, { body });
  return { ana, ben, task: board.tasks[0] };
}

describe('putting a notification aside', () => {
  const edit = (who, { id }, body) => send(who, 'PATCH', `/notifications/${id}`, body);
  const inHours = (hours: number) => new Date(app.clock.now().getTime() + hours * HOUR).toISOString();

  it('a snooze hides it until its time, when it comes back unread and at the top', async () => {
    const { ana } = await inboxWith('One', 'Two');
    const [, one] = await rowsOf(ana);
    const until = inHours(3);
    expect(await edit(ana, one, { read: true, snoozed_until: until })).toMatchObject({
      snoozed_until: until,
    });
    expect([await inboxOf(ana), await inboxOf(ana, '?snoozed=true')]).toEqual([['Two'], ['One']]);

    app.clock.advance(2 * HOUR);
    await runJob(app, 'end-snoozes');
    expect(await inboxOf(ana)).toEqual(['Two']);
    app.clock.advance(2 * HOUR);
    await runJob(app, 'end-snoozes');
    expect(await rowsOf(ana)).toMatchObject([{ id: one.id, read_at: null, snoozed_until: null }, {}]);
  });

  it('a snooze ends by itself and live, though the server that took it has stopped', async () => {
    const { ana } = await inboxWith('One');
    const counts = subscribe(ana, 'subscription { unreadNotifications }');
    await counts.first;
    const [other, [entry]] = await Promise.all([app.startAnother(), rowsOf(ana)]);
    app.clock.advance(0);
    await edit(other.as(ana), entry, { snoozed_until: inHours(1) });
    await other.server.stop();
    await expect.poll(() => counts.values.at(-1)).toBe(0);

    // The queue goes by the database's clock, so its hour is made to pass as well.
    app.clock.advance(HOUR);
    await app.sql(`select graphile_worker.reschedule_jobs(array_agg(id), run_at := now()) from graphile_worker.jobs
      where task_identifier = 'end-snoozes' and run_at between now() + interval '50 min' and now() + interval '1 hour'`);
    await expect.poll(() => counts.values.at(-1), { timeout: 20_000 }).toBe(1);
  });

  it('both can be taken back, and neither is touched by marking all as read', async () => {
    const { ana } = await inboxWith('One', 'Two');
    const [two, one] = await rowsOf(ana);
    await edit(ana, one, { snoozed_until: inHours(1) });
    await ana.gql(
      `mutation { notificationUpdate(id: "${two.id}", input: { dismissed: true }) { __typename } }`,
    );
    expect([await inboxOf(ana), (await send(ana, 'POST', '/notifications/read')).count]).toEqual([[], 0]);

    await edit(ana, one, { dismissed: true });
    expect(await inboxOf(ana, '?snoozed=true')).toEqual([]);
    await edit(ana, one, { snoozed_until: inHours(1) });
    await edit(ana, one, { snoozed_until: null });
    await edit(ana, two, { dismissed: false });
    expect(await rowsOf(ana)).toEqual([two, one]);
  });

  it('a dismissed reminder is not sent again, but a new assignment is', async () => {
    const { ana, ben, task } = await inboxWith();
    await editTask(ben, task, { assignee_id: ana.id, due_date: app.clock.now().toISOString().slice(0, 10) });
    await runJob(app, 'remind-of-due-tasks');
    const entries = await rowsOf(ana);
    expect(entries).toHaveLength(2);
    for (const entry of entries) await edit(ana, entry, { dismissed: true });
    await runJob(app, 'remind-of-due-tasks');
    expect(await inboxOf(ana)).toEqual([]);
    await editTask(ben, task, { assignee_id: null });
    await editTask(ben, task, { assignee_id: ana.id });
    expect(await inboxOf(ana)).toEqual(['assigned']);
  });

  it('names what is wrong with a time', async () => {
    const { ana } = await inboxWith('One');
    const [{ id }] = await rowsOf(ana);
    const problemOf = async (body) => (await ana.rest('PATCH', `/api/notifications/${id}`, body)).body.fields;
    expect(await problemOf({})).toEqual({ read: 'must be true or false' });
    for (const [body, problem] of [
      [{ snoozed_until: inHours(-1) }, /in the past/],
      [{ snoozed_until: inHours(9000) }, /at most a year/],
      [{ snoozed_until: '2030-01-01' }, /with its zone/],
      [{ snoozed_until: inHours(1), dismissed: true }, /being dismissed/],
    ] as const)
      expect(await problemOf(body)).toEqual({ snoozed_until: expect.stringMatching(problem) });
    expect(await inboxOf(ana)).toEqual(['One']);
  });
});
