import type { Context } from '../context.ts';

/** Work that must survive a crash. It runs at least once, in any process, and again later if it throws. */
export interface Job {
  name: string;
  /** A crontab expression, in UTC, for a job that needs no payload. */
  schedule?: string;
  run(ctx: Context, payload: unknown): Promise<void>;
}
