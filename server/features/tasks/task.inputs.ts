import { z } from 'zod';
import { clearable, day, description, name, oneOf, searchText, uuid } from '../../platform/validation.ts';
import { PRIORITIES, STATUSES } from './task.enums.ts';

export const status = oneOf(STATUSES);
export const priority = oneOf(PRIORITIES);

const details = {
  description: description.nullish(),
  assigneeId: clearable(uuid),
  dueDate: clearable(day),
};

export const taskCreateInput = z.object({
  id: clearable(uuid).describe('A UUID of your own making. Repeating the request then makes no second task.'),
  title: name(),
  status: clearable(status).describe('`todo` by default.'),
  priority: clearable(priority).describe('`medium` by default.'),
  ...details,
});
export type NewTask = z.output<typeof taskCreateInput>;

export const taskUpdateInput = z.object({
  title: name('cannot be empty').optional(),
  status: status.optional(),
  priority: priority.optional(),
  ...details,
});

export const taskFilter = z.object({
  projectId: uuid.nullish(),
  search: searchText.nullish(),
  statuses: z.array(status).nullish(),
  priorities: z.array(priority).nullish(),
  assigneeId: uuid.nullish(),
  unassigned: z.boolean().nullish(),
  dueFrom: day.nullish(),
  dueTo: day.nullish(),
});
export type Filter = z.output<typeof taskFilter>;
