import { z } from 'zod';
import { name } from '#platform/validation';

const flag = z.boolean('must be true or false').nullish();

export const taskDuplicateInput = z.object({
  withSubtasks: flag.describe('Also copies the subtasks, at any depth.'),
});

export const projectDuplicateInput = z.object({
  name: name(),
  keepMembers: flag.describe(
    "Gives the original's people their roles and tasks in the copy. For its admins.",
  ),
});
