import { ensure } from '#platform/errors';
import { type Reversal, sortFields } from '#features/projects/projects';
import { loadTask } from '#features/tasks/tasks';
import { keptSince } from '#features/tasks/trash';
import { Comment } from './comment.entity.ts';
import { commentPolicy } from './comment.policy.ts';
import { trashComment } from './comment.service.ts';

export const reverseComment: Reversal = async (change, event) => {
  const { ctx, em, project, record, standing } = change;
  const comment = await em.findOne(Comment, event.subjectId);
  const task = comment && (await loadTask(ctx, comment.taskId));
  if (!comment || task?.projectId !== project.id || task.trashedAt) return ['existence'];

  if (event.type === 'comment.deleted') {
    if (!comment.trashedAt) return [];
    if (event.writtenSince.includes('trashedAt') || comment.trashedAt <= keptSince(ctx)) return ['existence'];
    ensure(commentPolicy.canDelete(standing, comment, ctx.actor.id));
    record.update('comment.restored', comment, { trashedAt: null });
    return [];
  }

  if (event.type === 'comment.created' || event.type === 'comment.restored') {
    if (!comment.trashedAt) trashComment(change, comment);
    return [];
  }

  if (comment.trashedAt) return ['existence'];
  ensure(commentPolicy.canUpdate(standing, comment, ctx.actor.id));
  const { restore, left } = sortFields(comment, event);
  // The mentions go back with their text, or not at all.
  if (left.includes('body')) return ['body'];
  record.update('comment.updated', comment, restore);
  return [];
};
