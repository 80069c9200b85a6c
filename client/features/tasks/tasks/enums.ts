import type { TaskPriority, TaskStatus } from '@/shared/generated/graphql.ts';

// Both in the server's order.
export const STATUSES: TaskStatus[] = ['TODO', 'IN_PROGRESS', 'DONE'];
export const PRIORITIES: TaskPriority[] = ['LOW', 'MEDIUM', 'HIGH'];
