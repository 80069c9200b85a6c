import type { TaskEdit, TaskFields } from '../changes.ts';

/** What a new task starts with, so as to be in the group that this edit enters. */
export const presetOf = ({ addLabel, ...fields }: TaskEdit = {}): Partial<TaskFields> => ({
  ...fields,
  ...(addLabel && { labels: [addLabel] }),
});
