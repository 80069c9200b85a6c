import type { EntityManager } from '@mikro-orm/postgresql';
import type { Context } from '#platform/context';
import { storedColumnsOf } from '#platform/database/columns';
import { entityOf, type StoredRow } from '#platform/database/entities';
import { sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { type Draft, Recorder } from './recorder.ts';
import { ExtensionPoint } from '#platform/extension-point';
import { semaphoreByKey } from '#platform/semaphore';
import { isUuid } from '#platform/validation';
import { Project } from '../project.entity.ts';
import { loadCollaborators } from '../project.queries.ts';
import { readStanding, type Standing, standingOf } from '../standing.ts';

export interface ProjectChange {
  /** Reads inside the transaction. */
  ctx: Context;
  em: EntityManager;
  project: Project;
  standing: Standing;
  /** The only way to write: it leaves the event. */
  record: Recorder;
}

/** A result, with the id that undoes its change. Null when nothing changed. */
export type Changed<T> = T & { changeId: string | null };

/** Runs for each event of a change, inside it. What a reaction records is reacted to in turn. */
export const reactions = new ExtensionPoint<(change: ProjectChange, event: Draft) => void | Promise<void>>();

/** Runs once for each change, after its events are written and before it commits: the place to queue jobs. It changes no entity. */
export const followUps = new ExtensionPoint<(change: ProjectChange, events: Draft[]) => Promise<void>>();

/** Changes wait for a busy project here, and not on connections that everyone else needs. */
const queueFor = semaphoreByKey(3);

/**
 * Runs `work` in a transaction that holds the project's row lock. Changes to one project so take turns:
 * each sees the rights and the rows that the last one left, and their events are numbered in commit order.
 */
export function changeProject<T extends object>(
  outer: Context,
  projectId: string,
  work: (change: ProjectChange) => T | Promise<T>,
  { evenInTrash = false } = {},
): Promise<Changed<T>> {
  ensure(isUuid(projectId), notFound);
  const run = (): Promise<Changed<T>> =>
    outer.transaction(async (ctx, em) => {
      const { row, standing } = await lock(ctx, projectId);
      const project = entityOf(em, Project, row);
      ensure(evenInTrash || !project.trashedAt, notFound);
      const change = { ctx, em, project, standing, record: new Recorder(em) };
      return finish(outer, change, await work(change));
    });
  return outer.changeId ? run() : queueFor(projectId, run);
}

const STORED = storedColumnsOf(Project, 'p');

/** Not `for update`, which would also wait for an import that is still inserting the project's rows. */
async function lock(ctx: Context, projectId: string): Promise<{ row: StoredRow; standing: Standing }> {
  const [locked] = await ctx.db.rows<StoredRow & { standing: Standing; hasWaited: boolean }>(sql`
    select ${STORED}, ${standingOf(ctx.actor.id)} as standing,
      p.last_event_number <> (select last_event_number from projects where id = ${projectId}) as "hasWaited"
    from projects p where p.id = ${projectId} for no key update of p`);
  const { standing, hasWaited, ...row } = found(locked);
  // After waiting for another change, the statement sees the project's new row, but all else as it was before.
  return { row, standing: hasWaited ? await readStanding(ctx, projectId) : standing };
}

/** One change across several projects. They are locked in a fixed order, so that two such changes cannot deadlock. */
export function changeProjects<T>(
  outer: Context,
  projectIds: string[],
  work: (change: ProjectChange) => Promise<T[]>,
  options?: { evenInTrash: boolean },
): Promise<Changed<{ results: T[] }>> {
  return outer.transaction(async (ctx) => {
    const all: Changed<{ results: T[] }> = { results: [], changeId: null };
    for (const id of [...new Set(projectIds)].sort()) {
      const { results, changeId } = await changeProject(
        ctx,
        id,
        async (change) => ({ results: await work(change) }),
        options,
      );
      all.results = all.results.concat(results);
      all.changeId ??= changeId;
    }
    return all;
  });
}

type NewProject = Omit<Project, 'lastEventNumber' | 'lastTaskNumber' | 'version'>;

/** A project's first change, which needs no lock: nobody else can see the row yet. */
export function startProject(outer: Context, fields: NewProject): Promise<Changed<{ project: Project }>> {
  return outer.transaction((ctx, em) => {
    const record = new Recorder(em);
    const project = record.create('project.created', Project, fields, {
      lastEventNumber: 0,
      lastTaskNumber: 0,
      version: 1,
    });
    record.notifyUsers(project.ownerId);
    return finish(outer, { ctx, em, project, standing: 'owner', record }, { project });
  });
}

/** Writes the project's own fields. The caller has checked the rights and the values. */
export async function editProject(
  { ctx, project, record }: ProjectChange,
  type: string,
  fields: Partial<Project>,
): Promise<void> {
  if (!record.update(type, project, fields)) return;
  project.version++;
  record.notifyUsers(project.ownerId, ...(await loadCollaborators(ctx, project.id, '')).map(({ id }) => id));
}

async function finish<T>(outer: Context, change: ProjectChange, result: T): Promise<Changed<T>> {
  const { ctx, project, record } = change;
  if (record.count === 0) return { ...result, changeId: null };
  const all = reactions.in(ctx);
  for (const event of record.drafts) for (const react of all) await react(change, event);

  const numberBefore = project.lastEventNumber;
  project.lastEventNumber += record.count;
  await record.write(ctx, project.id, numberBefore, outer.changeId === undefined);
  for (const followUp of followUps.in(ctx)) await followUp(change, record.drafts);
  return { ...result, changeId: ctx.changeId ?? null };
}
