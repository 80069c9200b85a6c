import type { Reversal } from '#features/projects/projects';
import { loadTask } from '#features/tasks/tasks';
import { keptSince } from '#features/tasks/trash';
import { Attachment } from './attachment.entity.ts';
import { setTrashed } from './attachment.service.ts';

export const reverseAttachment: Reversal = async (change, event) => {
  const { ctx, em, project } = change;
  const attachment = await em.findOne(Attachment, event.subjectId);
  const task = attachment && (await loadTask(ctx, attachment.taskId));
  if (!attachment || task?.projectId !== project.id) return ['existence'];

  const isToBeTrashed = event.type !== 'attachment.deleted';
  if (isToBeTrashed === (attachment.trashedAt !== null)) return [];
  const hasExpired = attachment.trashedAt !== null && attachment.trashedAt <= keptSince(ctx);
  if (hasExpired || event.writtenSince.length > 0) return ['existence'];
  setTrashed(change, attachment, isToBeTrashed);
  return [];
};
