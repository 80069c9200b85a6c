import { noop } from 'es-toolkit';
import type pg from 'pg';
import { unavailable } from '../errors.ts';
import { TimedOut } from './timeout.ts';

const TICK_MS = 1000;

/**
 * A database that is cut off or frozen refuses nothing, and statements would wait on it for minutes. When none has
 * come back for a while, this probes it with a new connection. With no answer, it ends the waiting and keeps
 * further statements from starting until there is one.
 */
export class Watchdog {
  /** Those of the pool that are open. */
  readonly connections = new Set<pg.Client>();
  private silence: unknown;
  private waiting = 0;
  private hasProgressed = true;
  private isProbing = false;
  private readonly timer = setInterval(() => void this.tick(), TICK_MS).unref();

  constructor(private readonly connect: () => Promise<pg.Client>) {}

  watch(connection: pg.Client): void {
    this.connections.add(connection);
    const forget = (): void => void this.connections.delete(connection);
    connection.once('error', forget).once('end', forget);
  }

  /** Runs work that waits on the database. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    if (this.silence) throw unavailable(this.silence);
    this.waiting++;
    try {
      return await work();
    } finally {
      this.waiting--;
      this.hasProgressed = true;
    }
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async tick(): Promise<void> {
    const isSuspect = this.silence !== undefined || (this.waiting > 0 && !this.hasProgressed);
    this.hasProgressed = false;
    if (!isSuspect || this.isProbing) return;
    this.isProbing = true;
    this.silence = await this.probe();
    this.isProbing = false;
    if (this.silence) for (const { connection } of this.connections) connection.stream.destroy();
  }

  /** Resolves to the time-out, if there was one. A refusal is an answer too. */
  private probe(): Promise<unknown> {
    return this.connect().then(
      (client) => void client.end().catch(noop),
      (error: unknown) => (error instanceof TimedOut ? error : undefined),
    );
  }
}
