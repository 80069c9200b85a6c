import type { Reversal } from '#features/projects/projects';
import { ensureMayUpdate, loadOutline, Task } from '#features/tasks/tasks';
import { addLink, removeLink } from './dependency.changes.ts';
import { Dependency } from './dependency.entity.ts';

/** A link that is put back is checked like a new one, as others may have been made meanwhile. */
export const reverseDependency: Reversal = async (change, event) => {
  ensureMayUpdate(change);
  const link = await change.em.findOne(Dependency, event.subjectId);
  const task = link && (await loadOutline(change.ctx, link.taskId));
  if (!link || task?.projectId !== change.project.id) return ['existence'];

  const wasAdded = event.type === 'dependency.added';
  if (wasAdded === (link.trashedAt !== null)) return [];
  if (event.writtenSince.length > 0) return ['existence'];
  if (wasAdded) await removeLink(change, link);
  else await addLink(change, await change.em.findOneOrFail(Task, link.taskId), link.blockerId);
  return [];
};
