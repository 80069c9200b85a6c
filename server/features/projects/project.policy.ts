import type { Standing } from './standing.ts';

export const projectPolicy = {
  canRead: (standing: Standing): boolean => standing !== null,
  /** Add tasks and change any of them. */
  canContribute: (standing: Standing): boolean => standing === 'owner' || standing === 'editor',
  /** Arrange the columns, and delete anyone's task. */
  canAdminister: (standing: Standing): boolean => standing === 'owner',
  /** Edit the name and description, or hand the project over. */
  canUpdate: (standing: Standing): boolean => standing === 'owner',
  canDelete: (standing: Standing): boolean => standing === 'owner',
};
