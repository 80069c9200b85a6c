// How the filters of a view are written in its URL.
import { uniq } from 'es-toolkit';
import { addDays, today } from '@/shared/dates.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';
import type { FieldFilter } from './taskField.ts';

const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** Lower-case values, comma-separated. */
export const valuesIn = <Value extends string>(param: string, known: Value[]): Value[] | undefined =>
  unlessEmpty(known.filter((value) => param.split(',').includes(value.toLowerCase())));

/** Comma-separated. */
export const idsIn = (param: string): string[] | undefined =>
  unlessEmpty(uniq(param.split(',').filter((id) => ID.test(id))));

/** An id, `me` or `none`. */
export const assigneeIn = (param: string): TaskFilter =>
  param === 'none'
    ? { unassigned: true }
    : { assigneeId: param === 'me' ? useSession().userId : ID.exec(param)?.[0] };

/** A filter with a fixed set of choices, each a message key and what it stands for on a given day. */
export function oneOf(
  choices: Record<string, [label: string, filter: (day: string) => TaskFilter]>,
): Pick<FieldFilter, 'useOptions' | 'toFilter'> {
  return {
    useOptions: () => () => Object.entries(choices).map(([value, [label]]) => ({ value, label: t(label) })),
    toFilter: (param) => choices[valuesIn(param, Object.keys(choices))?.[0] ?? '']?.[1](today.value),
  };
}

export const dueChoices = oneOf({
  overdue: ['filters.due.overdue', (day) => ({ dueTo: addDays(day, -1), statuses: ['TODO', 'IN_PROGRESS'] })],
  today: ['filters.due.today', (day) => ({ dueFrom: day, dueTo: day })],
  week: ['filters.due.week', (day) => ({ dueFrom: day, dueTo: addDays(day, 7) })],
  none: ['filters.due.none', () => ({ due: 'NONE' })],
});

export const archivedChoices = oneOf({
  include: ['filters.archived.include', () => ({ archived: 'INCLUDE' })],
  only: ['filters.archived.only', () => ({ archived: 'ONLY' })],
});
