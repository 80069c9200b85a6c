import { type EntityManager, LockMode } from '@mikro-orm/postgresql';
import type { Context } from '../../platform/context.ts';
import { ensure, found, notFound } from '../../platform/errors.ts';
import { Recorder } from '../../platform/events/recorder.ts';
import { isUuid } from '../../platform/validation.ts';
import { Project } from './project.entity.ts';
import { loadStanding, type Standing } from './standing.ts';

export interface ProjectChange {
  /** Reads inside the transaction. */
  ctx: Context;
  em: EntityManager;
  project: Project;
  standing: Standing;
  /** The only way to write: it leaves the event. */
  record: Recorder;
}

/**
 * Runs `work` in a transaction that holds the project's row lock. Changes to one project so take turns:
 * each sees the rights and the rows that the last one left, and their events are numbered in commit order.
 */
export function changeProject<T>(
  outer: Context,
  projectId: string,
  work: (change: ProjectChange) => T | Promise<T>,
): Promise<T> {
  ensure(isUuid(projectId), notFound);
  return outer.transaction(async (ctx, em) => {
    const where = { id: projectId, trashedAt: null };
    const project = found(await em.findOne(Project, where, { lockMode: LockMode.PESSIMISTIC_WRITE }));
    const standing = await loadStanding(ctx, project.id);
    const change = { ctx, em, project, standing, record: new Recorder(em) };
    const result = await work(change);
    await finish(change);
    return result;
  });
}

/** A project's first change, which needs no lock: nobody else can see the row yet. */
export function startProject(outer: Context, fields: Omit<Project, 'lastEventNumber'>): Promise<Project> {
  return outer.transaction(async (ctx, em) => {
    const record = new Recorder(em);
    const project = record.create('project.created', Project, fields, { lastEventNumber: 0 });
    await finish({ ctx, em, project, standing: 'owner', record });
    return project;
  });
}

async function finish({ ctx, em, project, record }: ProjectChange): Promise<void> {
  if (record.count === 0) return;
  const numberBefore = project.lastEventNumber;
  project.lastEventNumber += record.count;
  await em.flush();
  await record.write(ctx, project.id, numberBefore);
}
