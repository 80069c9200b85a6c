import { snakeCase } from 'es-toolkit';
import { sql } from '#platform/database/sql';
import type { Order } from '#platform/paging/connection';
import { SORTS } from '../fields/parts.ts';

export type SortField = keyof typeof SORTS;
export type Direction = 'asc' | 'desc';

export interface Sorting {
  field: SortField;
  direction: Direction;
}

export const NEWEST_FIRST: Sorting = { field: 'createdAt', direction: 'desc' };

export function orderOf({ field, direction }: Sorting): Order {
  const descending = direction === 'desc';
  // Cursors hold the name, so it must stay as it is.
  const name = `${snakeCase(field)} ${direction}`;
  return { name, keys: [SORTS[field].key(descending), sql`t.id`], descending };
}
