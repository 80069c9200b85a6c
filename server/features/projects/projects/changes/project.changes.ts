import type { EntityManager } from '@mikro-orm/postgresql';
import { pick } from 'es-toolkit';
import type { ColumnPreset } from '#common/column-presets';
import type { Context } from '#platform/context';
import { entityOf } from '#platform/database/entities';
import { sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { ExtensionPoint } from '#platform/extension-point';
import { semaphoreByKey } from '#platform/semaphore';
import { isUuid } from '#platform/validation';
import { Project } from '../project.entity.ts';
import { loadCollaborators, loadProject, projectColumns } from '../project.queries.ts';
import { readStanding, type Standing, standingOf } from '../standing.ts';
import { ensureAllowedWhileArchived } from './read-only.ts';
import { type Bookkeeping, type Draft, Recorder } from './recorder.ts';

/** A change to one project, or one step of a large change. Nothing that it has loaded outlasts it. */
export interface ProjectChange {
  /** Reads inside the transaction. */
  ctx: Context;
  em: EntityManager;
  /** A plain row. Its bookkeeping is stored with the change, and `editProject` writes the other fields. */
  project: Readonly<Project> & Bookkeeping;
  standing: Standing;
  /** Writes with an event. Only bookkeeping, which nobody sees or undoes, is set without it. */
  record: Recorder;
}

/** A result, with the id that undoes its change. Null when nothing changed. */
export type Changed<T> = T & { changeId: string | null };

/** Runs for each event of a change, inside it. What a reaction records is reacted to in turn. */
export const reactions = new ExtensionPoint<(change: ProjectChange, event: Draft) => void | Promise<void>>();

/**
 * Runs once a change or one of its steps has written its events, before it commits: the place to queue jobs.
 * It must change no entity, as none is written after it.
 */
export const followUps = new ExtensionPoint<(change: ProjectChange, events: Draft[]) => Promise<void>>();

/** Gives a new project what it starts with, as part of its first event. */
export const projectSetUps = new ExtensionPoint<(change: ProjectChange, setUp: SetUp) => Promise<void>>();

interface SetUp {
  columnPreset?: ColumnPreset | null;
}

interface ChangeOptions {
  evenInTrash?: boolean;
  /** Starts a read that `work` will need. It runs once the lock is held, in the same round trip. */
  readAhead?: (ctx: Context) => Promise<unknown>;
}

/** Changes wait for a busy project here, and not on connections that everyone else needs. */
const queueFor = semaphoreByKey(3);

/** A change inside a transaction has its connection already, so it must not wait. */
export const queued = <T>(outer: Context, projectId: string, run: () => Promise<T>): Promise<T> =>
  outer.isInTransaction ? run() : queueFor(projectId.toLowerCase(), run);

/**
 * Runs `work` in a transaction that holds the project's row lock, so changes to one project take turns:
 * each sees the rights and the rows that the last one left, and their events are numbered in commit order.
 * `work` must not start another change to the same project, which would count the same numbers again.
 */
export async function changeProject<T extends object>(
  outer: Context,
  projectId: string,
  work: (change: ProjectChange) => T | Promise<T>,
  { evenInTrash = false, readAhead }: ChangeOptions = {},
): Promise<Changed<T>> {
  ensure(isUuid(projectId), notFound);
  const done = await queued(outer, projectId, () =>
    outer.transaction(async (ctx, em) => {
      const [{ project, standing }] = await Promise.all([lock(ctx, projectId), readAhead?.(ctx)]);
      ensure(evenInTrash || !project.trashedAt, notFound);
      const change = { ctx, em, project, standing, record: new Recorder(em, project) };
      const wasArchived = project.archivedAt !== null;
      const result = await work(change);
      if (wasArchived) ensureAllowedWhileArchived(ctx, change.record.drafts);
      return { project, result: await finish(change, result) };
    }),
  );
  // Nearly every reply needs the project, if only for a task's identifier.
  loadProject.prime(outer, done.project);
  return done.result;
}

/** Not `for update`, which would also wait for an import that is still inserting the project's rows. */
async function lock(ctx: Context, projectId: string): Promise<{ project: Project; standing: Standing }> {
  const [locked] = await ctx.db.rows<Project & { standing: Standing; hasWaited: boolean }>(sql`
    select ${projectColumns}, ${standingOf(ctx.actor.id)} as standing,
      p.last_event_number <> (select last_event_number from projects where id = ${projectId}) as "hasWaited"
    from projects p where p.id = ${projectId} for no key update of p`);
  const { standing, hasWaited, ...project } = found(locked);
  // After waiting for another change, the statement sees the project's new row, but all else as it was before.
  return { project, standing: hasWaited ? await readStanding(ctx, projectId) : standing };
}

type NewProject = Omit<Project, 'archivedAt' | 'lastEventNumber' | 'lastTaskNumber' | 'version'>;

/** A project's first change, which needs no lock: nobody else can see the row yet. */
export function startProject(
  outer: Context,
  fields: NewProject,
  setUp: SetUp = {},
): Promise<Changed<{ project: Project }>> {
  return outer.transaction(async (ctx, em) => {
    const counters = { lastEventNumber: 0, lastTaskNumber: 0 };
    const record = new Recorder(em, counters);
    const project = record.create('project.created', Project, fields, {
      ...counters,
      archivedAt: null,
      hasHadWebhooks: false,
      version: 1,
    });
    record.notifyUsers(project.ownerId);
    const change: ProjectChange = { ctx, em, project, standing: 'owner', record };
    for (const run of projectSetUps.in(ctx)) await run(change, setUp);
    return finish(change, { project });
  });
}

/** Writes the project's own fields. The caller has checked the rights and the values. */
export async function editProject(
  { ctx, em, project, record }: ProjectChange,
  type: string,
  fields: Partial<Project>,
): Promise<void> {
  const entity = entityOf<Project>(em, Project, project);
  if (!record.update(type, entity, fields)) return;
  entity.version++;
  Object.assign(project, pick(entity, [...(Object.keys(fields) as (keyof Project)[]), 'version']));
  record.notifyUsers(project.ownerId, ...(await loadCollaborators(ctx, project.id, '')).map(({ id }) => id));
}

async function finish<T>(change: ProjectChange, result: T): Promise<Changed<T>> {
  const { ctx, project, record } = change;
  const all = reactions.in(ctx);
  for (const event of record.drafts) for (const react of all) await react(change, event);
  await record.write(ctx, project);
  if (record.count === 0) return { ...result, changeId: null };
  for (const followUp of followUps.in(ctx)) await followUp(change, record.drafts);
  return { ...result, changeId: ctx.changeId ?? null };
}
