import { Calendar, ChartNoAxesColumnIncreasing, CircleDashed, UserRound } from '@lucide/vue';

export const BULK_FIELDS = [
  { field: 'status', key: 's', icon: CircleDashed },
  { field: 'priority', key: 'p', icon: ChartNoAxesColumnIncreasing },
  { field: 'assignee', key: 'a', icon: UserRound },
  { field: 'dueDate', key: 'd', icon: Calendar },
] as const;

export type BulkField = (typeof BULK_FIELDS)[number]['field'];
