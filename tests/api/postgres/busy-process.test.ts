import { expect, it } from 'vitest';
import { Signals } from '#platform/database/signals';
import { sql } from '#platform/database/sql';
import { cleanUp, freshDatabase, query } from '#harness';
import { withDatabase } from '#harness/backup';

const block = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

it('loses no connection and fails no statement while the event loop is busy for longer than any time-out', async () => {
  const url = await freshDatabase();
  await withDatabase(url, async (db) => {
    const blocker = await db.openConnection();
    await blocker.query('select pg_advisory_lock(1)');
    // More than the pool has, so that some wait for a connection.
    const waiting = Array.from({ length: 12 }, () => db.rows(sql`select pg_advisory_xact_lock_shared(1)`));
    const held = `select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`;
    await expect.poll(() => query(url, held)).toHaveLength(10);

    const pool = db.openPool(1);
    const signals = new Signals();
    cleanUp(() => signals.stop());
    const logged = [];
    const others = [];
    // The watchdog is next to connect, as nothing comes back. The spell begins while it and all others are at it.
    const { promise: spellIsOver, resolve } = withResolvers();
    const { watchdog } = db;
    const connect = watchdog.connect;
    watchdog.connect = () => {
      watchdog.connect = connect;
      signals.start(() => db.openConnection(), { debug: (details) => logged.push(details) });
      others.push(pool.query('select'), pool.query('select'));
      setImmediate(() => resolve(block(10_500)));
      const probe = connect();
      others.push(probe);
      return probe;
    };
    await spellIsOver;

    const failures = async (all) => (await Promise.allSettled(all)).flatMap(({ reason }) => reason ?? []);
    const early = await failures(others);
    await blocker.end();
    const outcome = [early, await failures(waiting), [...logged]];
    await Promise.all([signals.stop(), pool.end()]);
    expect(outcome).toEqual([[], [], []]);
  });
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}
