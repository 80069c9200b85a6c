import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { noop } from 'es-toolkit';
import type pg from 'pg';
import type { Logger } from '../log.ts';
import { batch } from './batch.ts';
import { type Sql, sql } from './sql.ts';
import { withIdleTimeout } from './timeout.ts';
import type { Store } from './transaction.ts';

const CHANNEL = 'taskflow';
const HEARTBEAT_MS = 10_000;
const RECONNECT_MS = 500;

export const topics = {
  /** The project has new events. */
  project: (id: string): string => `project:${id}`,
  /** The person's projects, or the tasks assigned to them, have changed. */
  work: (userId: string): string => `work:${userId}`,
  /** The person's notifications have changed. */
  inbox: (userId: string): string => `inbox:${userId}`,
  /** One of the person's tokens may have stopped being good. */
  credentials: (userId: string): string => `credentials:${userId}`,
  /** Someone's profile picture has changed. */
  pictures: 'pictures',
};

/** A statement that wakes these topics' watchers in every process, once its transaction commits. */
export const signal = (...names: string[]): Sql =>
  sql`select pg_notify(${CHANNEL}, name) from unnest(${names}::text[]) as name`;

const lastSent = new WeakMap<Store, Promise<unknown>>();

/**
 * For frequent writes: transactions that notify commit one at a time, across the whole server. A crash just after
 * the commit loses the signal, so a reader that must not miss one also looks now and then.
 */
export function signalAfterCommit(
  { db, runtime }: { db: Store; runtime: { db: Store } },
  names: string[],
): void {
  function send(all: readonly string[]): Promise<unknown[]> {
    const sent = runtime.db.rows(signal(...all));
    lastSent.set(runtime.db, sent.catch(noop));
    return sent;
  }
  // Under load, the signals that come while one statement is on its way share the next.
  const join = (name: string): Promise<unknown> =>
    batch(runtime.db, signalAfterCommit, name, send, lastSent.get(runtime.db));
  db.afterCommit?.push(...names.map((name) => () => join(name)));
}

/** Wakes readers through LISTEN. A signal carries no data: a reader looks for itself, so a missed one loses nothing. */
export class Signals {
  private readonly watchers = new EventEmitter().setMaxListeners(0);
  private readonly stopping = new AbortController();
  private running: Promise<void> | undefined;

  start(connect: () => Promise<pg.Client>, log: Logger): void {
    const { signal: stopped } = this.stopping;
    this.running = (async () => {
      while (!stopped.aborted) {
        await this.listen(connect).catch((error: unknown) =>
          log.debug({ err: error }, 'not listening for changes'),
        );
        await sleep(RECONNECT_MS, undefined, { signal: stopped }).catch(noop);
      }
    })();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  /** Yields at once, and again after any signals since. With `everyMs`, also when none has come for that long. */
  async *watch(
    topic: string | string[],
    until: AbortSignal | undefined,
    everyMs?: number,
  ): AsyncGenerator<void> {
    let wake = noop;
    const listener = (): void => wake();
    const names = [topic].flat();
    for (const name of names) this.watchers.on(name, listener);
    until?.addEventListener('abort', listener);
    const timer = everyMs === undefined ? undefined : setInterval(listener, everyMs);
    try {
      while (!until?.aborted) {
        const woken = new Promise<void>((resolve) => (wake = resolve));
        yield;
        await woken;
      }
    } finally {
      clearInterval(timer);
      until?.removeEventListener('abort', listener);
      for (const name of names) this.watchers.off(name, listener);
    }
  }

  /** Runs until the connection fails or the server stops. */
  private async listen(connect: () => Promise<pg.Client>): Promise<void> {
    const client = await connect();
    const lost = new AbortController();
    const giveUp = (): void => lost.abort();
    client.on('end', giveUp).on('notification', ({ payload = '' }) => this.watchers.emit(payload));
    this.stopping.signal.addEventListener('abort', giveUp);
    try {
      await withIdleTimeout(client.query(`listen ${CHANNEL}`), HEARTBEAT_MS);
      // Anything may have been missed while nothing listened.
      for (const topic of this.watchers.eventNames()) this.watchers.emit(topic);
      while (!this.stopping.signal.aborted) {
        await sleep(HEARTBEAT_MS, undefined, { signal: lost.signal });
        await withIdleTimeout(client.query('select'), HEARTBEAT_MS);
      }
    } finally {
      this.stopping.signal.removeEventListener('abort', giveUp);
      await client.end();
    }
  }
}
