import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { noop } from 'es-toolkit';
import {
  Logger as WorkerLogger,
  parseCronItems,
  type ParsedCronItem,
  run,
  type Runner,
  type RunnerOptions,
  type Task,
} from 'graphile-worker';
import type pg from 'pg';
import { Context, type Runtime } from '../context.ts';
import type { Database } from '../database/database.ts';
import { JOBS_SCHEMA } from '../database/layout.ts';
import { messageOf, OperatorError } from '../errors.ts';
import type { Job } from './job.ts';
import { rescueOrphans } from './orphans.ts';

const CONCURRENCY = 4;
const RESTART_MS = 1000;

/** Works the queue until the returned function is called, which lets the jobs in hand finish. */
export async function startJobs(
  runtime: Runtime,
  db: Database,
  jobs: Job[],
  { schedules }: { schedules: boolean },
): Promise<() => Promise<void>> {
  const pgPool = db.openPool(CONCURRENCY);
  const stopping = new AbortController();
  const options = {
    ...optionsFor(runtime, jobs),
    parsedCronItems: schedules ? schedulesOf(jobs) : [],
    pgPool,
    events: rescueOrphans(pgPool, stopping.signal),
  };
  const first = await prepareSchema(pgPool)
    .then(() => run(options))
    .catch(async (cause: unknown) => {
      stopping.abort();
      await pgPool.end();
      throw new OperatorError(`The job queue could not be started: ${messageOf(cause)}`, { cause });
    });
  const running = keepRunning(first, options, stopping.signal);
  return async () => {
    stopping.abort();
    await running;
    await pgPool.end();
  };
}

/**
 * Without this table, graphile-worker runs `create schema if not exists`, which needs a right on the whole database.
 * A role that was given the empty schema need not have that.
 */
async function prepareSchema(pool: pg.Pool): Promise<void> {
  await pool.query(`do $$ begin
    if to_regnamespace('${JOBS_SCHEMA}') is null then return; end if;
    perform pg_advisory_xact_lock(hashtext('${JOBS_SCHEMA}'));
    if to_regclass('${JOBS_SCHEMA}.migrations') is not null then return; end if;
    create table if not exists ${JOBS_SCHEMA}.migrations (
      id int primary key, ts timestamptz not null default now(), breaking boolean not null default false);
  end $$`);
}

/** A runner gives up in some outages, so another is started until `until` aborts. */
async function keepRunning(first: Runner, options: RunnerOptions, until: AbortSignal): Promise<void> {
  const aborted = once(until, 'abort');
  for (let runner = first; ; runner = await run(options).catch(() => runner)) {
    await Promise.race([runner.promise, aborted]).catch(noop);
    await runner.stop().catch(noop);
    await sleep(RESTART_MS, undefined, { signal: until }).catch(noop);
    if (until.aborted) return;
  }
}

const schedulesOf = (jobs: Job[]): ParsedCronItem[] =>
  parseCronItems(jobs.flatMap(({ name, schedule }) => (schedule ? { task: name, match: schedule } : [])));

function optionsFor(runtime: Runtime, jobs: Job[]): RunnerOptions {
  // Groups are flags, not named queues: the next job of a queue can wait a whole poll for the last one's release.
  const busyGroups = new Map<string, string>();
  const tasks = jobs.map((job) => {
    const log = runtime.log.child({ job: job.name });
    const task: Task = async (payload, { job: { id, attempts, max_attempts } }) => {
      if (job.groupOf) busyGroups.set(id, job.groupOf(payload as never));
      const attempt = { number: attempts, isLast: attempts >= max_attempts };
      await job
        .run(new Context(runtime, { log }), payload as never, attempt)
        .finally(() => busyGroups.delete(id));
    };
    return [job.name, task] as const;
  });
  return {
    concurrency: CONCURRENCY,
    noHandleSignals: true,
    // Unbatched, a failure to record a job's end is an unhandled rejection, and an outage would end the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    forbiddenFlags: () => [...busyGroups.values()],
    taskList: Object.fromEntries(tasks),
    logger: new WorkerLogger(
      () => (level: string, message) =>
        runtime.log[level === 'error' ? 'warn' : 'debug'](message.split('\n')[0]),
    ),
  };
}
