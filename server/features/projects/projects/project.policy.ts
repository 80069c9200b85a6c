import type { Standing } from './standing.ts';

const LOWEST_FIRST: Standing[] = [null, 'viewer', 'editor', 'admin', 'owner'];

/** Each standing may do all that those below it may. */
export const outranks = (standing: Standing, other: Standing): boolean =>
  LOWEST_FIRST.indexOf(standing) > LOWEST_FIRST.indexOf(other);

const atLeast =
  (needed: Standing) =>
  (standing: Standing): boolean =>
    !outranks(needed, standing);

export const projectPolicy = {
  canRead: atLeast('viewer'),
  canComment: atLeast('viewer'),
  /** Add tasks and change any of them. */
  canContribute: atLeast('editor'),
  /** Manage the members and the project's set-up, such as its columns, and delete anyone's task. */
  canAdminister: atLeast('admin'),
  canArchive: atLeast('admin'),
  /** Edit the name and description, or hand the project over. */
  canUpdate: atLeast('owner'),
  canDelete: atLeast('owner'),
};
