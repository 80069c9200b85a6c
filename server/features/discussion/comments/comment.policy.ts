import { projectPolicy, type Standing } from '#features/projects/projects';
import type { Comment } from './comment.entity.ts';

const canUpdate = (standing: Standing, comment: Comment, userId: string): boolean =>
  projectPolicy.canComment(standing) && comment.authorId === userId;

export const commentPolicy = {
  canRead: projectPolicy.canRead,
  canCreate: projectPolicy.canComment,
  /** Nobody may put words into another's mouth, not even the owner. */
  canUpdate,
  canDelete: (standing: Standing, comment: Comment, userId: string): boolean =>
    projectPolicy.canAdminister(standing) || canUpdate(standing, comment, userId),
};
