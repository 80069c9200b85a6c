import { describe, expect, it, vi } from 'vitest';
import { Signals } from '#platform/database/signals';
import {
  cleanUp,
  editTask,
  freshDatabase,
  makeBoard,
  send,
  startApp,
  startDatabaseProxy,
  subscribe,
} from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const EVENTS = `subscription ($id: ID!, $after: Int) { projectEvents(projectId: $id, after: $after) { number type task { title } } }`;
const follow = (who, { id }, after?: number) => subscribe(who, EVENTS, { id, after });
const told = (events) => events.map(({ number, type }) => `${number} ${type}`);

/** Returns a count of the readers that wait for signals, of those that start from now on. */
function countWatchers(): () => number {
  const spy = vi.spyOn(Signals.prototype, 'watch');
  cleanUp(() => spy.mockRestore());
  return () => spy.mock.calls.filter(([, until]) => !until?.aborted).length;
}

describe('projectEvents', () => {
  it('resumes after a number, then brings each change in order with the task as it is', async () => {
    const board = await makeBoard(ana, ['A', 'B']);
    const stream = follow(ana, board, 2);
    await stream.received(1);
    await editTask(ana, board.tasks[1], { title: 'Z' });
    await Promise.all(Array.from({ length: 10 }, () => board.addTask({})));
    const events = await stream.received(12);
    expect(events.slice(0, 2)).toEqual([
      { number: 3, type: 'task.created', task: { title: 'B' } },
      { number: 4, type: 'task.updated', task: { title: 'Z' } },
    ]);
    expect(events.map(({ number }) => number)).toEqual(Array.from({ length: 12 }, (_, at) => at + 3));
  });

  it('brings only new events by default', async () => {
    const watchers = countWatchers();
    const board = await makeBoard(ana, ['A']);
    const stream = follow(ana, board);
    await expect.poll(watchers).toBe(2);
    await board.addTask({});
    expect(told(await stream.received(1))).toEqual(['3 task.created']);
    stream.unsubscribe();
    await expect.poll(watchers).toBe(1);
  });

  it('sends what was missed as one, when it is more than `maxReplay`', async () => {
    const board = await makeBoard(ana, ['A', 'B', 'C']);
    const bounded = EVENTS.replace('after: $after', 'after: $after, maxReplay: 2');
    const [near, far] = [2, 1].map((after) => subscribe(ana, bounded, { id: board.id, after }));
    await Promise.all([near.received(2), far.received(1)]);
    await board.addTask({});
    expect(told(await near.received(3))).toEqual(['3 task.created', '4 task.created', '5 task.created']);
    expect(told(await far.received(2))).toEqual(['4 project.bulk_changed', '5 task.created']);
  });

  it('sends a change of more than 25 events as one', async () => {
    const board = await makeBoard(ana, Array(25).fill('A'));
    await send(ana, 'POST', `${board.path}/quick-add`, { text: 'B\n'.repeat(26) });
    await board.addTask({});
    const events = await follow(ana, board, 0).received(28);
    expect(told(events.slice(25))).toEqual(['26 task.created', '52 project.bulk_changed', '53 task.created']);
  });

  it('refuses a stranger, and a bad token', async () => {
    const board = await makeBoard(ana);
    expect((await follow(ben, board, 0).ended).code).toBe('NOT_FOUND');
    expect(await follow(app.as({ token: 'bad' }), board, 0).ended).toEqual({ closeCode: 4403 });
  });

  it('ends when access does, without the event that ended it', async () => {
    const board = await makeBoard(ana);
    const key = await board.shareWith(ben);
    const stream = follow(ben, board, 2);
    await stream.received(1);
    await editTask(ana, key, { assignee_id: null, title: 'Private' });
    expect((await stream.ended).code).toBe('NOT_FOUND');
    expect(stream.values).toHaveLength(1);
  });

  it.each([
    ['subscription {', {}],
    ['subscription { nothing }', {}],
    ['mutation { logout }', {}],
    [EVENTS, { id: null }],
    [EVENTS, { after: 99 }],
    [EVENTS, { after: -1 }],
  ])('refuses a bad request (case %#)', async (query, variables) => {
    const { id } = await makeBoard(ana);
    expect((await subscribe(ana, query, { id, ...variables }).ended).code).toBe('VALIDATION_FAILED');
  });

  it("hears another server's changes and sign-outs, and leaves nothing behind at shutdown", async () => {
    const watchers = countWatchers();
    const [other, cai] = [await app.startAnother(), await app.person('Cai')];
    const board = await makeBoard(ana);
    await board.shareWith(cai);
    const [staying, leaving] = [ana, cai].map((who) => follow(other.as(who), board, 2));
    await Promise.all([staying.received(1), leaving.received(1)]);
    await send(cai, 'POST', '/auth/logout');
    expect(await leaving.ended).toEqual({ closeCode: 4403 });
    await board.addTask({});
    expect(told(await staying.received(2))).toEqual(['3 task.updated', '4 task.created']);

    await other.server.stop();
    expect(await staying.ended).toHaveProperty('closeCode');
    await expect.poll(watchers).toBe(0);
    expect(other.logs.filter(({ err }) => err)).toEqual([]);
  });

  it('catches up after an outage of the database, and jobs run again', async () => {
    const direct = await startApp({ DATABASE_URL: await freshDatabase() });
    const proxy = await startDatabaseProxy(direct.databaseUrl);
    const [cutOff, cai] = [await direct.startAnother({ DATABASE_URL: proxy.url }), await direct.person()];
    const board = await makeBoard(cai);
    const stream = follow(cutOff.as(cai), board, 0);
    const busy = follow(cutOff.as(cai), board, 0);
    await Promise.all([stream.received(1), busy.received(1)]);
    proxy.cut();
    // A socket that needs the database meanwhile is closed, with the code that makes a client come back.
    await busy.socket
      .iterate({ query: 'subscription { myWorkChanged }' })
      .next()
      .catch(() => undefined);
    expect(await busy.ended).toEqual({ closeCode: 1013 });
    await board.addTask({});
    expect(await follow(cutOff.as(cai), board, 0).ended).toEqual({ closeCode: 1013 });
    await direct.server.stop();
    proxy.restore();
    expect(told(await stream.received(2))).toEqual(['1 project.created', '2 task.created']);
    await direct.sql(`select graphile_worker.add_job('purge-trash')`);
    await expect.poll(() => direct.sql('select from graphile_worker.jobs')).toEqual([]);
  });
});

describe('myWorkChanged', () => {
  it('tells of a project newly shared, and of its deletion', async () => {
    const cai = await app.person('Cai');
    const stream = subscribe(cai, 'subscription { myWorkChanged }');
    await stream.received(1);
    const board = await makeBoard(ana);
    await board.addTask({ assignee_id: cai.id });
    await stream.received(2);
    expect((await send(cai, 'GET', '/projects')).total).toBe(1);
    await send(ana, 'DELETE', board.path);
    expect(await stream.received(3)).toHaveLength(3);
  });
});
