import { sortBy } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import { hasWords, sortKeyOf } from '#common/text';
import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { signalAfterCommit, topics } from '#platform/database/signals';
import { type Sql, sql } from '#platform/database/sql';
import { ifTaken } from '#platform/database/unique';
import { ensure, found, idInUse, invalid, notFound } from '#platform/errors';
import { defineLoader, loadChildren, PARENT_ID } from '#platform/loaders';
import { parse, searchOf } from '#platform/validation';
import { changeProject, type ProjectChange } from '#features/projects/projects';
import { keptSince } from '#features/tasks/trash';
import { SavedView } from './saved-view.entity.ts';
import { savedViewCreateInput, savedViewUpdateInput } from './saved-view.inputs.ts';
import { savedViewPolicy } from './saved-view.policy.ts';

// A personal view leaves no event: the project's history and its webhooks are everyone's.

export const MAX_VIEWS = 100;
const selected = columnsOf(SavedView, 'v');

/** Holds for the rows of `saved_views v` that a person has, in a project that they may see. */
export const isViewOf = (userId: string): Sql =>
  sql`(v.trashed_at is null and (v.shared or v.creator_id = ${userId}))`;

/** Checks no rights, and finds deleted views too. */
export const loadSavedView = defineLoader<SavedView>(
  (ids) => sql`select ${selected} from saved_views v where v.id = any(${ids})`,
);

/** For a project that the caller was already shown. */
export async function listSavedViews(
  ctx: Context,
  projectId: string,
  search?: string | null,
): Promise<SavedView[]> {
  const words = searchOf({ search });
  const views = await loadChildren<SavedView>(
    ctx,
    projectId,
    sql`
      select ${selected} from saved_views v
      where v.project_id = ${PARENT_ID} and ${isViewOf(ctx.actor.id)}`,
  );
  return sortBy(
    views.filter(({ name }) => hasWords(name, words)),
    [({ name }) => sortKeyOf(name), 'id'],
  );
}

/** A repeat with the same `id` returns the first one. A deleted personal view gives up its id to its maker. */
export function createSavedView(
  ctx: Context,
  projectId: string,
  input: z.input<typeof savedViewCreateInput>,
): Promise<{ view: SavedView }> {
  const { id, name, layout, query, shared } = parse(savedViewCreateInput, input);
  return changeProject(ctx, projectId, async (change) => {
    const view = {
      id: id ?? newId(),
      projectId: change.project.id,
      creatorId: ctx.actor.id,
      name,
      layout: layout ?? 'list',
      query,
      shared: shared ?? false,
      trashedAt: null,
    };
    ensureMayWrite(change, view);
    const views = await listSavedViews(change.ctx, view.projectId);
    const existing = views.find((each) => each.id === id);
    if (existing) return { view: existing };
    ensureRoomAmong(views);
    if (id) {
      await change.ctx.db.rows(sql`
        delete from saved_views where id = ${id} and creator_id = ${ctx.actor.id} and not shared and trashed_at is not null`);
    }
    return {
      view: view.shared
        ? change.record.create('view.created', SavedView, view)
        : change.em.create(SavedView, view),
    };
  }).catch(ifTaken(idInUse));
}

export function updateSavedView(
  ctx: Context,
  id: string,
  input: z.input<typeof savedViewUpdateInput>,
): Promise<{ view: SavedView }> {
  const fields = parse(savedViewUpdateInput, input);
  return changeView(ctx, id, 'view.updated', fields);
}

export function deleteSavedView(ctx: Context, id: string): Promise<{ view: SavedView }> {
  return changeView(ctx, id, 'view.deleted', { trashedAt: ctx.now });
}

/** It keeps its id, and so its stars. */
export function restoreSavedView(ctx: Context, id: string): Promise<{ view: SavedView }> {
  return changeView(ctx, id, 'view.restored', { trashedAt: null });
}

function ensureRoomAmong(views: SavedView[]): void {
  ensure(views.length < MAX_VIEWS, () => invalid({ projectId: `can have at most ${MAX_VIEWS} views` }));
}

function ensureMayWrite({ ctx, standing }: ProjectChange, view: SavedView): void {
  ensure(savedViewPolicy.canRead(standing, view, ctx.actor.id), notFound);
  ensure(savedViewPolicy.canWrite(standing, view, ctx.actor.id));
}

async function changeView(
  ctx: Context,
  id: string,
  type: string,
  fields: Partial<SavedView>,
): Promise<{ view: SavedView }> {
  return changeProject(ctx, found(await loadSavedView(ctx, id)).projectId, async (change) => {
    const view = found(await change.em.findOne(SavedView, id));
    ensure(!view.trashedAt || type === 'view.restored', notFound);
    ensure(!view.trashedAt || view.shared || view.trashedAt > keptSince(ctx), notFound);
    ensureMayWrite(change, view);
    if (view.trashedAt) ensureRoomAmong(await listSavedViews(change.ctx, view.projectId));
    if (view.shared) change.record.update(type, view, fields);
    else {
      Object.assign(view, fields);
      signalAfterCommit(change.ctx, [topics.work(view.creatorId)]);
    }
    return { view };
  });
}
