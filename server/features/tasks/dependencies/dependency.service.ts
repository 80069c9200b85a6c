import type { Context } from '#platform/context';
import { type ChangedTask, changeTask, ensureMayUpdate, getTask } from '#features/tasks/tasks';
import { addLink, removeLink } from './dependency.changes.ts';
import { Dependency } from './dependency.entity.ts';
import { loadHiddenLinks } from './dependency.queries.ts';

/** For someone who may change the task and see the blocker. */
export function addBlocker(ctx: Context, taskId: string, blockerId: string): Promise<ChangedTask> {
  return changeTask(ctx, taskId, async (change, task) => {
    ensureMayUpdate(change);
    await addLink(change, task, (await getTask(change.ctx, blockerId)).id);
  });
}

/** A blocker that the caller may not see is not found, so that nobody can test a guess at one. */
export function removeBlocker(ctx: Context, taskId: string, blockerId: string): Promise<ChangedTask> {
  return changeTask(ctx, taskId, async (change, task) => {
    ensureMayUpdate(change);
    const blocker = await getTask(change.ctx, blockerId);
    const link = await change.em.findOne(Dependency, { taskId: task.id, blockerId: blocker.id });
    if (link) await removeLink(change, link);
  });
}

export function removeHiddenBlockers(ctx: Context, taskId: string): Promise<ChangedTask> {
  return changeTask(ctx, taskId, async (change, task) => {
    ensureMayUpdate(change);
    const links = await change.em.find(Dependency, { id: await loadHiddenLinks(change.ctx, task) });
    for (const link of links) await removeLink(change, link);
  });
}
