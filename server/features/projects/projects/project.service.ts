import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { isTaken } from '#platform/database/unique';
import { mergeEdit } from '#platform/edits/merge';
import { withoutUnchanged } from '#platform/edits/unchanged';
import { ensureVersion } from '#platform/edits/version';
import { ensure, found, idInUse, notFound } from '#platform/errors';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { parse, searchOf } from '#platform/validation';
import { ensureActiveUser } from '#features/identity/users';
import type { ArchivedChoice } from './archived-filter.ts';
import { type Changed, changeProject, editProject, startProject } from './changes/project.changes.ts';
import type { Project } from './project.entity.ts';
import {
  projectCreateInput,
  projectSentInput,
  projectTextInput,
  projectUpdateInput,
} from './project.inputs.ts';
import { generateKey, holdKey } from './project.key.ts';
import { projectPolicy } from './project.policy.ts';
import { loadVisibleProject, projectListing } from './project.queries.ts';

type ChangedProject = Changed<{ project: Project }>;

export async function getProject(ctx: Context, id: string): Promise<Project> {
  return found(await loadVisibleProject(ctx, id));
}

export function listProjects(
  ctx: Context,
  request: SearchRequest & { archived?: ArchivedChoice | null },
): Connection<Project> {
  const listing = projectListing(searchOf(request), request.archived ?? 'include');
  return new Connection(ctx, listing, request, ctx.actor.id);
}

/** A repeat with the same `id` returns the project that the first request made. */
export async function createProject(
  ctx: Context,
  input: z.input<typeof projectCreateInput>,
): Promise<ChangedProject> {
  const { id, name, key, description = null, columnPreset } = parse(projectCreateInput, input);
  const fields = {
    id: id ?? newId(),
    name,
    description,
    ownerId: ctx.actor.id,
    createdAt: ctx.now,
    trashedAt: null,
  };
  try {
    return await ctx.transaction(async (inner) => {
      if (key) await holdKey(inner, key);
      return startProject(
        inner,
        { ...fields, key: key ?? (await generateKey(inner, name)) },
        { columnPreset },
      );
    });
  } catch (error) {
    if (!isTaken(error)) throw error;
    const project = await loadVisibleProject(ctx, fields.id);
    ensure(project?.ownerId === ctx.actor.id, idInUse);
    return { project, changeId: null };
  }
}

export function updateProject(
  ctx: Context,
  id: string,
  input: z.input<typeof projectUpdateInput>,
  { base, ifVersion }: { base?: z.input<typeof projectTextInput> | null; ifVersion?: number | null },
): Promise<ChangedProject> {
  const [sent, texts] = [parse(projectSentInput, input), parse(projectTextInput, base ?? {})];
  return changeProject(ctx, id, async (change) => {
    const { project, standing } = change;
    ensure(projectPolicy.canUpdate(standing));
    ensureVersion(project, ifVersion);
    const fields = withoutUnchanged(project, sent, 'name');
    await ensureActiveUser(change.ctx, 'ownerId', fields.ownerId);
    await editProject(
      change,
      'project.updated',
      parse(projectUpdateInput, mergeEdit(project, fields, texts)),
    );
    return { project };
  });
}

export function deleteProject(ctx: Context, id: string, ifVersion?: number | null): Promise<ChangedProject> {
  return changeProject(ctx, id, async (change) => {
    ensure(projectPolicy.canDelete(change.standing));
    ensureVersion(change.project, ifVersion);
    await editProject(change, 'project.deleted', { trashedAt: ctx.now });
    return { project: change.project };
  });
}

/** Repeating it changes nothing. */
export function setArchived(ctx: Context, id: string, isArchived: boolean): Promise<ChangedProject> {
  return changeProject(ctx, id, async (change) => {
    const { project, standing } = change;
    ensure(projectPolicy.canRead(standing), notFound);
    ensure(projectPolicy.canArchive(standing));
    await (isArchived
      ? editProject(change, 'project.archived', { archivedAt: project.archivedAt ?? ctx.now })
      : editProject(change, 'project.unarchived', { archivedAt: null }));
    return { project };
  });
}
