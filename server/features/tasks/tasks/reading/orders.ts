import { type Sql, sql } from '#platform/database/sql';
import type { Order } from '#platform/paging/connection';
import { alphabetical } from '#platform/text/search';

const SORT_KEYS = {
  created_at: () => sql`t.created_at`,
  updated_at: () => sql`t.updated_at`,
  title: () => alphabetical('t.search_text'),
  position: () => sql`t.position`,
  status: () => sql`t.status`,
  priority: () => sql`t.priority`,
  // Tasks with no due date come last in both directions.
  due_date: (descending) =>
    descending ? sql`coalesce(t.due_date, '-infinity')` : sql`coalesce(t.due_date, 'infinity')`,
} satisfies Record<string, (descending: boolean) => Sql>;

export type SortField = keyof typeof SORT_KEYS;
export type Direction = 'asc' | 'desc';

export interface Sorting {
  field: SortField;
  direction: Direction;
}

export const NEWEST_FIRST: Sorting = { field: 'created_at', direction: 'desc' };

export function orderOf({ field, direction }: Sorting): Order {
  const descending = direction === 'desc';
  return { name: `${field} ${direction}`, keys: [SORT_KEYS[field](descending), sql`t.id`], descending };
}
