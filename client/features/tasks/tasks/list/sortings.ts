import type { TaskOrder } from '@/shared/generated/graphql.ts';

/** By the name that stands in the URL. */
export const SORTINGS = {
  newest: { field: 'CREATED_AT', direction: 'DESC' },
  oldest: { field: 'CREATED_AT', direction: 'ASC' },
  updated: { field: 'UPDATED_AT', direction: 'DESC' },
  due: { field: 'DUE_DATE', direction: 'ASC' },
  priority: { field: 'PRIORITY', direction: 'DESC' },
  status: { field: 'STATUS', direction: 'ASC' },
  title: { field: 'TITLE', direction: 'ASC' },
} satisfies Record<string, TaskOrder>;

export const sortingNamed = (name: string): keyof typeof SORTINGS =>
  Object.hasOwn(SORTINGS, name) ? (name as keyof typeof SORTINGS) : 'newest';
