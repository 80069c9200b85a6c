// `POST /api/imports` is not part of the GraphQL schema, so no type is generated for it.

/** What a spreadsheet's column can be read as. */
const SHEET_FIELDS = [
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
export type SheetField = (typeof SHEET_FIELDS)[number];

/** A column that is mapped to `extra` is kept in the description. */
export const MAPPING_CHOICES = [...SHEET_FIELDS, 'extra', 'skip'] as const;
export type MappingChoice = (typeof MAPPING_CHOICES)[number];

/** Several columns may be mapped to one of these. Any other takes one column. */
export const SHARED_CHOICES: MappingChoice[] = [
  'description',
  'labels',
  'assignee',
  'blockers',
  'extra',
  'skip',
];

export const DATE_ORDERS = ['dmy', 'mdy'] as const;

export interface SheetReply {
  headers: string[];
  mapping: Record<string, MappingChoice>;
  sample_rows: string[][];
}

export interface ImportReply {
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
    status: 'todo' | 'in_progress' | 'done';
    priority: 'low' | 'medium' | 'high';
    labels: string[];
    due_date: string | null;
  }[];
  sheet?: SheetReply;
}
