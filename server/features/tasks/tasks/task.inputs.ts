import { z } from 'zod';
import { MAX_BULK } from '#common/limits';
import { anyName, clearable, description, name, oneOf, searchText, string, uuid } from '#platform/validation';
import { status } from '#features/projects/columns';
import { labelIdList } from '#features/projects/labels';
import { FILTER_INPUTS, type GroupField, GROUPS, INPUTS } from './fields/parts.ts';
import { priority } from './fields/priority.ts';

export const taskCreateInput = z.object({
  id: clearable(uuid).describe('A UUID of your own making. Repeating the request then makes no second task.'),
  title: name(),
  status: clearable(status).describe('`todo` by default.'),
  columnId: clearable(uuid).describe('The first column of its status by default.'),
  priority: clearable(priority).describe('`medium` by default.'),
  ...INPUTS,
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
  ...INPUTS,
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

export const seenInput = z.object({ seen: taskSentInput.nullish() });
export const seenTasksInput = z.object({
  seen: bulkOf(z.object({ id: uuid, values: taskSentInput })).nullish(),
});

/** Enough for the cells of a board with swimlanes. */
const groupsOf = <T>(item: z.ZodType<T>): z.ZodArray<z.ZodType<T>> =>
  z.array(item, 'must be a list').max(2, 'must have at most 2 items');

const groupField = oneOf(Object.keys(GROUPS) as GroupField[]);
export const groupFields = z.object({ by: groupsOf(groupField).min(1, 'cannot be empty') });

const group = z
  .object({ by: groupField, key: string().nullish() })
  .refine(({ by, key }) => GROUPS[by].input.safeParse(key ?? null).success, {
    path: ['key'],
    error: 'names no group of that field',
  });

export const taskFilter = z.object({
  search: searchText.nullish(),
  groups: groupsOf(group).nullish(),
  ...FILTER_INPUTS,
});
export type Filter = z.output<typeof taskFilter>;
