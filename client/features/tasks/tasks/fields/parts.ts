// The table of fields, read by column. The type checker also sees to it here that no filter or order is missing.
import type { Merged, PartsOf } from '#common/types';
import type { TaskOrder } from '@/shared/generated/graphql.ts';
import type { TaskField } from './taskField.ts';
import { type FieldName, TASK_FIELDS } from './taskFields.ts';

type Values<Part extends string> = PartsOf<typeof TASK_FIELDS, Part>[keyof PartsOf<typeof TASK_FIELDS, Part>];

export const FIELDS: Record<FieldName, TaskField> = TASK_FIELDS;

/** The message key of a field's name. */
export const labelKeyOf = (name: FieldName): string => FIELDS[name].label ?? name;

/** One part of each row that has it, in order, with the row's name. */
export const partsOf = <Part extends keyof TaskField>(
  part: Part,
): [FieldName, NonNullable<TaskField[Part]>][] =>
  (Object.keys(FIELDS) as FieldName[]).flatMap((name) => {
    const value = FIELDS[name][part];
    return value ? [[name, value]] : [];
  });

/** The pickers of a filter bar, each with the name of its field. */
export type FieldFilters = ReturnType<typeof partsOf<'filter'>>;

const merged = <Part extends 'initial' | 'matches'>(part: Part): Merged<Values<Part>> =>
  Object.assign({}, ...partsOf(part).map(([, each]) => each)) as Merged<Values<Part>>;

export const INITIAL_VALUES = merged('initial');

export const GROUPINGS = partsOf('grouping').map(([name, grouping]) => ({
  ...grouping,
  label: labelKeyOf(name),
}));

/** Only the server can judge a search. */
export const CONDITIONS: Omit<Required<NonNullable<TaskField['matches']>>, 'search'> = {
  ...merged('matches'),
  groups: (task, groups) =>
    groups.every(({ by, key }) =>
      GROUPINGS.find((each) => each.by === by)
        ?.keysOf(task)
        .includes(key ?? null),
    ),
};

type SortKey = NonNullable<TaskField['sort']>['key'];

export const SORT_KEYS: Record<TaskOrder['field'], SortKey> = Object.fromEntries(
  partsOf('sort').map(([, { field, key }]) => [field, key]),
) as Record<Values<'sort'>['field'], SortKey>;

/** The choices of the sort menu. `name` stands in the URL. */
export const SORTINGS = partsOf('sort').flatMap(([fieldName, { field, choices = {} }]) =>
  Object.entries(choices).map(([name, { label, direction }]) => ({
    name,
    label,
    fieldName,
    order: { field, direction },
  })),
);

/** A value from a task's history, in words. Undefined where the field has none of its own. */
export const describeValue = (field: string, value: string): string | undefined =>
  partsOf('describe').find(([name]) => name === field)?.[1](value);
