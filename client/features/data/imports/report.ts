import type { TaskPriority, TaskStatus } from '@/shared/generated/graphql.ts';

// The reply of `POST /api/imports`. It is not part of the GraphQL schema, so no type is generated for it.

export const SHEET_FIELDS = [
  'title',
  'description',
  'status',
  'column',
  'priority',
  'assignee',
  'creator',
  'labels',
  'due',
  'start',
  'created',
  'completed',
  'archived',
  'recurrence',
  'id',
  'parent',
  'blockers',
] as const;

export type Reading = (typeof SHEET_FIELDS)[number] | 'extra' | 'skip';

export interface Sheet {
  headers: string[];
  mapping: Record<string, Reading>;
  sample_rows: string[][];
}

export interface Report {
  format: string;
  projects: { id: string | null; name: string }[];
  counts: Record<
    'projects' | 'tasks' | 'subtasks' | 'columns' | 'labels' | 'comments' | 'attachments' | 'views',
    number
  >;
  warnings: string[];
  sample: {
    title: string;
    column: string;
    status: Lowercase<TaskStatus>;
    priority: Lowercase<TaskPriority>;
    labels: string[];
    due_date: string | null;
  }[];
  sheet?: Sheet;
}
