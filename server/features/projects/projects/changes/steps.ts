// A change whose size the data decides runs as steps of bounded size, in one transaction. Each step writes its entities
// and events and lets go of them, and other requests are served while it waits for the database.
import { MAX_PAGE_SIZE } from '#common/limits';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure, notFound } from '#platform/errors';
import { PAGE_BYTES } from '#platform/paging/pages';
import { isUuid } from '#platform/validation';
import type { Standing } from '../standing.ts';
import { type Changed, changeProject, type ProjectChange, queued } from './project.changes.ts';

export interface Steps {
  /** Reads inside the transaction, between the steps. */
  ctx: Context;
  step: <T>(projectId: string, work: (change: ProjectChange) => T | Promise<T>) => Promise<T>;
}

/** One change to any of these projects: all of its steps, or none. */
export function changeInSteps<T extends object>(
  outer: Context,
  projectIds: string[],
  work: (steps: Steps) => Promise<T>,
  options?: { evenInTrash: boolean },
): Promise<Changed<T>> {
  ensure(projectIds.every(isUuid), notFound);
  // Queued for and locked in one order, so that two such changes cannot deadlock.
  const ids = [...new Set(projectIds.map((id) => id.toLowerCase()))].sort();
  return queueForAll(outer, ids, () =>
    outer.transaction(async (ctx) => {
      await ctx.db.rows(sql`select from projects where id = any(${ids}) order by id for no key update`);
      // Rights are those at the start. An early step may take away the task that made someone an editor.
      const standings = new Map<string, Standing>();
      let changeId: string | null = null;

      const step: Steps['step'] = async (projectId, stepWork) => {
        const done = await changeProject(
          ctx,
          projectId,
          async (change) => {
            if (!standings.has(projectId)) standings.set(projectId, change.standing);
            return { result: await stepWork({ ...change, standing: standings.get(projectId) ?? null }) };
          },
          options,
        );
        changeId ??= done.changeId;
        return done.result;
      };
      return { ...(await work({ ctx, step })), changeId };
    }),
  );
}

function queueForAll<T>(outer: Context, [first, ...others]: string[], run: () => Promise<T>): Promise<T> {
  return first ? queued(outer, first, () => queueForAll(outer, others, run)) : run();
}

/** Cuts a list into what one step may hold in memory. */
export function* batchesOf<T>(items: Iterable<T>, bytesOf: (item: T) => number): Generator<T[]> {
  let [batch, bytes]: [T[], number] = [[], 0];
  for (const item of items) {
    batch.push(item);
    bytes += bytesOf(item);
    if (batch.length < MAX_PAGE_SIZE && bytes < PAGE_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
