import { loadComment } from '#features/discussion/comments';
import type { Reversal } from '#features/projects/projects';
import { loadOutline } from '#features/tasks/tasks';
import type { Emoji } from './emoji.ts';
import { writeReaction } from './reaction.service.ts';

export const reverseReaction: Reversal = async (change, { type, subjectId, before, after }) => {
  const comment = await loadComment(change.ctx, subjectId);
  const task = comment && (await loadOutline(change.ctx, comment.taskId));
  const emoji = (after.emoji ?? before?.emoji) as Emoji | undefined;
  if (!emoji || !comment || comment.trashedAt || task?.projectId !== change.project.id || task.trashedAt)
    return ['existence'];
  await writeReaction(change, comment, emoji, type === 'reaction.removed');
  return [];
};
