import { uniq } from 'es-toolkit';
import { z } from 'zod';
import { recurrenceRule } from '#features/tasks/recurrence';
import {
  anyName,
  clearable,
  day,
  description,
  name,
  oneOf,
  searchText,
  string,
  uuid,
} from '#platform/validation';
import { status } from '#features/projects/columns';
import { labelIdList } from '#features/projects/labels';
import { PRIORITIES } from './priority.ts';

export const MAX_BULK = 500;

export const priority = oneOf(PRIORITIES);

const details = {
  description: description.nullish(),
  assigneeId: clearable(uuid),
  dueDate: clearable(day),
  startDate: clearable(day),
  labelIds: labelIdList.overwrite(uniq).nullish(),
  parentId: clearable(uuid).describe('Makes it a subtask of this task, in the same project.'),
  recurrence: clearable(recurrenceRule).describe('An RRULE, such as `FREQ=WEEKLY;BYDAY=MO`.'),
};

export const taskCreateInput = z.object({
  id: clearable(uuid).describe('A UUID of your own making. Repeating the request then makes no second task.'),
  title: name(),
  status: clearable(status).describe('`todo` by default.'),
  columnId: clearable(uuid).describe('The first column of its status by default.'),
  priority: clearable(priority).describe('`medium` by default.'),
  ...details,
});
export type NewTask = z.output<typeof taskCreateInput>;

export const taskUpdateInput = z.object({
  title: name('cannot be empty').optional(),
  status: status.optional(),
  columnId: uuid.optional().describe('Moves it to the top of this column, unless it is in it.'),
  priority: priority.optional(),
  archived: z.boolean('must be true or false').optional(),
  addLabelIds: labelIdList.nullish().describe("Unlike `label_ids`, these two keep others' changes."),
  removeLabelIds: labelIdList.nullish(),
  ...details,
});
export type TaskEdit = z.output<typeof taskUpdateInput>;

/** An update before it is compared with the task, whose own texts may be longer than a new one can be. */
export const taskSentInput = taskUpdateInput.extend({
  title: anyName.optional(),
  description: string().nullish(),
});

export const taskTextInput = z
  .object({ title: description.nullish(), description: description.nullish() })
  .describe('The texts that the edit started from. With them it is merged into any made since.');

export const bulkOf = <T>(item: z.ZodType<T>): z.ZodArray<z.ZodType<T>> =>
  z
    .array(item, 'must be a list')
    .min(1, 'cannot be empty')
    .max(MAX_BULK, `must have at most ${MAX_BULK} items`);

export const taskIds = z.object({ ids: bulkOf(uuid) });

export const archivedChoice = oneOf(['exclude', 'include', 'only']);
export const dueGroup = oneOf(['overdue', 'today', 'upcoming', 'none']);

export const taskFilter = z.object({
  projectId: uuid.nullish(),
  columnId: uuid.nullish(),
  search: searchText.nullish(),
  statuses: z.array(status).nullish(),
  priorities: z.array(priority).nullish(),
  assigneeId: uuid.nullish(),
  unassigned: z.boolean().nullish(),
  labelIds: labelIdList.nullish(),
  parentId: uuid.nullish(),
  dueFrom: day.nullish(),
  dueTo: day.nullish(),
  scheduledFrom: day.nullish(),
  scheduledTo: day.nullish(),
  due: dueGroup.nullish(),
  archived: archivedChoice.nullish(),
});
export type Filter = z.output<typeof taskFilter>;
