import type { Context } from '#platform/context';
import { topics } from '#platform/database/signals';
import { type Sql, sql } from '#platform/database/sql';
import { ensure, invalid, notFound } from '#platform/errors';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { eventColumns } from '#features/activity/history';
import { type Event, getProject, loadStanding, projectPolicy } from '#features/projects/projects';

/** A change with more events than this is sent as one. */
export const BULK_SIZE = 25;
/** Covers a database connection on which LISTEN hears nothing, as through some poolers. */
const POLL_MS = 30_000;

/** Each event after `after`, then each new one, for as long as the caller may see the project. */
export async function* followProject(
  ctx: Context,
  projectId: string,
  after: number | null | undefined,
  maxReplay?: number | null,
): AsyncGenerator<Event> {
  const { id, lastEventNumber } = await getProject(ctx, projectId);
  let last = after ?? lastEventNumber;
  ensure(last >= 0 && last <= lastEventNumber, () =>
    invalid({ after: 'is not an event number of this project' }),
  );
  ensure((maxReplay ?? 0) >= 0, () => invalid({ maxReplay: 'cannot be negative' }));

  if (lastEventNumber - last > (maxReplay ?? Infinity)) {
    yield* await readSummary(ctx, id, sql`e.number = ${lastEventNumber}`);
    last = lastEventNumber;
  }
  for await (const _ of ctx.runtime.signals.watch(topics.project(id), ctx.ended, POLL_MS)) {
    for (let hasMore = true; hasMore;) {
      const next = await readAfter(ctx.renewed(), id, last);
      hasMore = next.hasMore;
      for (const event of next.events) {
        // After the read, so that the event which ends someone's access is not sent to them.
        ensure(projectPolicy.canRead(await loadStanding(ctx.renewed(), id)), notFound);
        yield event;
        last = event.number;
      }
    }
  }
}

/** Whole changes only: one that may go on past the rows read is left for the next read. */
async function readAfter(
  ctx: Context,
  projectId: string,
  last: number,
): Promise<{ events: Event[]; hasMore: boolean }> {
  // Followers that have come as far share these reads.
  const rows = await loadChildren<Event>(
    ctx,
    projectId,
    sql`
    select ${eventColumns} from events e where e.project_id = ${PARENT_ID} and e.number > ${last}
    order by e.number limit ${BULK_SIZE + 1}`,
  );
  const beyond = rows[BULK_SIZE];
  if (!beyond) return { events: rows, hasMore: false };
  const whole = rows.filter(({ changeId }) => changeId !== beyond.changeId);
  if (whole.length > 0) return { events: whole, hasMore: true };

  return { events: await readSummary(ctx, projectId, sql`e.change_id = ${beyond.changeId}`), hasMore: true };
}

/** One event that stands for many, with the number of the last of those that pass. */
async function readSummary(ctx: Context, projectId: string, which: Sql): Promise<Event[]> {
  const closing = await loadChildren<Event>(
    ctx,
    projectId,
    sql`
    select ${eventColumns} from events e where ${which} and e.project_id = ${PARENT_ID}
    order by e.number desc limit 1`,
  );
  const summary = {
    type: 'project.bulk_changed',
    subjectId: projectId,
    taskId: null,
    before: null,
    after: {},
  };
  return closing.map((event): Event => Object.assign({}, event, summary));
}

/** Yields at once, and whenever the caller's projects or the tasks assigned to them may have changed. */
export async function* followMyWork(ctx: Context): AsyncGenerator<Date> {
  for await (const _ of ctx.runtime.signals.watch(topics.work(ctx.actor.id), ctx.ended))
    yield ctx.runtime.clock();
}
