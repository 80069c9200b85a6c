import { UniqueConstraintViolationException } from '@mikro-orm/core';
import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { conflict, ensure, found } from '../../platform/errors.ts';
import { Connection, type SearchRequest } from '../../platform/paging/connection.ts';
import { parse, searchOf } from '../../platform/validation.ts';
import { ensureUserExists } from '../users/index.ts';
import { changeProject, startProject } from './project.changes.ts';
import type { Project } from './project.entity.ts';
import { projectCreateInput, projectUpdateInput } from './project.inputs.ts';
import { projectPolicy } from './project.policy.ts';
import { loadVisibleProject, projectListing } from './project.queries.ts';

export async function getProject(ctx: Context, id: string): Promise<Project> {
  return found(await loadVisibleProject(ctx, id));
}

export function listProjects(ctx: Context, request: SearchRequest): Connection<Project> {
  return new Connection(ctx, projectListing(ctx, searchOf(request)), request);
}

/** A repeat with the same `id` returns the project that the first request made. */
export async function createProject(
  ctx: Context,
  input: z.input<typeof projectCreateInput>,
): Promise<Project> {
  const { id, name, description = null } = parse(projectCreateInput, input);
  const fields = {
    id: id ?? newId(),
    name,
    description,
    ownerId: ctx.actor.id,
    createdAt: ctx.now,
    trashedAt: null,
  };
  try {
    return await startProject(ctx, fields);
  } catch (error) {
    if (!(error instanceof UniqueConstraintViolationException)) throw error;
    const existing = await loadVisibleProject(ctx, fields.id);
    ensure(existing?.ownerId === ctx.actor.id, () => conflict({ id: 'is already in use' }));
    return existing;
  }
}

export function updateProject(
  outer: Context,
  id: string,
  input: z.input<typeof projectUpdateInput>,
): Promise<Project> {
  const fields = parse(projectUpdateInput, input);
  return changeProject(outer, id, async ({ ctx, project, standing, record }) => {
    ensure(projectPolicy.canUpdate(standing));
    await ensureUserExists(ctx, 'ownerId', fields.ownerId);
    record.update('project.updated', project, fields);
    return project;
  });
}

export function deleteProject(ctx: Context, id: string): Promise<Project> {
  return changeProject(ctx, id, ({ project, standing, record }) => {
    ensure(projectPolicy.canDelete(standing));
    record.update('project.deleted', project, { trashedAt: ctx.now });
    return project;
  });
}
