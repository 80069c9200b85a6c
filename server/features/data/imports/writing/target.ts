import { v7 as newId } from 'uuid';
import type { Context } from '#platform/context';
import { ensure, found } from '#platform/errors';
import { loadUser } from '#features/identity/users';
import { type Column, loadColumns } from '#features/projects/columns';
import { type Label, loadLabels } from '#features/projects/labels';
import {
  getProject,
  loadCollaborators,
  loadStanding,
  projectIsArchived,
  projectPolicy,
} from '#features/projects/projects';
import { listSavedViews, type SavedView } from '#features/tasks/saved-views';
import { taskPolicy } from '#features/tasks/tasks';
import { People } from './people.ts';

/** The project that tasks go to. Planning adds to its lists, so that a file's next project finds them there. */
export interface Target {
  id: string;
  name: string;
  isNew: boolean;
  /** Whether the importer may add columns and labels. */
  mayArrange: boolean;
  people: People;
  /** In board order. */
  columns: Column[];
  labels: Label[];
  views: SavedView[];
}

/** Refuses anyone who may not add tasks to the project. */
export async function loadTarget(ctx: Context, projectId: string): Promise<Target> {
  const { id, name, archivedAt } = await getProject(ctx, projectId);
  const standing = await loadStanding(ctx, id);
  ensure(taskPolicy.canCreate(standing));
  // The change would be refused anyway, but only after the whole file was read and written.
  ensure(!archivedAt, projectIsArchived);
  const mayArrange = projectPolicy.canAdminister(standing);
  return {
    id,
    name,
    isNew: false,
    mayArrange,
    people: new People(ctx.actor.id, await loadCollaborators(ctx, id, ''), mayArrange),
    columns: [...(await loadColumns(ctx, id))],
    labels: await loadLabels(ctx, id),
    views: await listSavedViews(ctx, id),
  };
}

export async function newTarget(ctx: Context, name: string): Promise<Target> {
  const people = new People(ctx.actor.id, [found(await loadUser(ctx, ctx.actor.id))], true);
  return { id: newId(), name, isNew: true, mayArrange: true, people, columns: [], labels: [], views: [] };
}
