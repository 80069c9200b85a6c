import type { TaskFilter, TaskOrder } from '@/shared/generated/graphql.ts';

/** The tasks that wait for a due date, newest first. Those that are done wait for none, unless they are asked for. */
export const undatedList = (filter: TaskFilter): { filter: TaskFilter; orderBy: TaskOrder } => ({
  filter: { statuses: ['TODO', 'IN_PROGRESS'], ...filter, due: 'NONE' },
  orderBy: { field: 'CREATED_AT', direction: 'DESC' },
});
