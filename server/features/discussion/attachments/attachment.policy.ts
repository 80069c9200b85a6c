import { projectPolicy, type Standing } from '#features/projects/projects';
import type { Attachment } from './attachment.entity.ts';

/** Whoever may read a task may fetch its attachments, and whoever may change it may add one. */
export const attachmentPolicy = {
  canDelete: (standing: Standing, attachment: Attachment, userId: string): boolean =>
    projectPolicy.canAdminister(standing) ||
    (projectPolicy.canContribute(standing) && attachment.uploaderId === userId),
};
