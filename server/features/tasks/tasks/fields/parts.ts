// The table of fields, read by column.
import { mapValues } from 'es-toolkit';
import type { z } from 'zod';
import type { Merged, PartsOf } from '#common/types';
import type { Task } from '../task.entity.ts';
import type { FieldFilter, TaskField } from './task-field.ts';
import { TASK_FIELDS } from './task.fields.ts';

type Table = typeof TASK_FIELDS;

/** The names of the fields whose row has this shape. */
type NamesWith<Shape> = { [Name in keyof Table]: Table[Name] extends Shape ? Name : never }[keyof Table];

type Parts<Part extends string> = PartsOf<Table, Part>;

const rows = Object.entries(TASK_FIELDS) as [string, TaskField<unknown>][];

const partsOf = <Part extends keyof TaskField<unknown>>(part: Part): Parts<Part> =>
  Object.fromEntries(
    rows.filter(([, row]) => part in row).map(([name, row]) => [name, row[part]]),
  ) as Parts<Part>;

const namesWith = <Flag extends 'inEvents' | 'repeated'>(flag: Flag): NamesWith<Record<Flag, true>>[] =>
  rows.filter(([, row]) => row[flag]).map(([name]) => name as NamesWith<Record<Flag, true>>);

export const EVENT_FIELDS = namesWith('inEvents');
export const REPEATED_FIELDS = namesWith('repeated');
export const COPIED_FIELDS = rows.flatMap(([name, { copied }]) =>
  copied ? (name as NamesWith<{ copied: true | 'mapped' }>) : [],
);
/** The fields whose values cannot go to another project as they are. */
export type TranslatedField = NamesWith<{ copied: false | 'mapped' }>;
export const INPUTS = partsOf('input');
export const SORTS = partsOf('sort');
export const GROUPS = partsOf('groups');
export type GroupField = keyof typeof GROUPS;

type Optional = keyof Parts<'initial'>;
export type OptionalValues = { [Name in Optional]?: Task[Name] | null };

const INITIAL = partsOf('initial');

/** The fields that a new task need not be given. */
export const withInitialValues = (given: OptionalValues): Pick<Task, Optional> =>
  mapValues(INITIAL, (initial, name) => given[name] ?? initial) as Pick<Task, Optional>;

type Filters = Merged<Parts<'filters'>[keyof Parts<'filters'>]>;

export const FILTERS = Object.assign({}, ...Object.values(partsOf('filters'))) as Filters;

export const FILTER_INPUTS = mapValues(FILTERS as Record<string, FieldFilter<never, unknown>>, ({ input }) =>
  input.nullish(),
) as {
  [Name in keyof Filters]: z.ZodOptional<z.ZodNullable<Filters[Name]['input']>>;
};

type PlainName = NamesWith<{ exported: object }>;
/** The values that an export holds as they are. */
export type PlainValues = { [Name in PlainName]?: NonNullable<Task[Name]> };

export const PLAIN_EXPORTS = rows.flatMap(([name, { exported }]) =>
  typeof exported === 'object' ? { name: name as PlainName, ...exported } : [],
);
