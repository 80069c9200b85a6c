import type { Status } from '#features/projects/columns';
import type { Color } from '#features/projects/labels';
import type { ImportedTask, Person } from './shape.ts';

/** Cancelled work is done, but was never completed. */
export type Stage = Status | 'cancelled';

export type Detail = [name: string, value: string];

/** A project as a reader finds it. `finishProject` turns it into one that keeps every promise of the shape. */
export interface ProjectDraft {
  name?: string;
  description?: string;
  /** Those that the source lists, in its order. Any other that a task names is added. */
  columns?: ColumnDraft[];
  /** The columns stand for statuses, so one takes the stage that all its tasks have, and they sort by stage. */
  columnsAreStatuses?: boolean;
  labels?: LabelDraft[];
  tasks: TaskDraft[];
}

export interface ColumnDraft {
  name: string;
  /** From the name by default. */
  stage?: Stage;
  wipLimit?: number;
}

export interface LabelDraft {
  name: string;
  color?: Color;
}

type AsImported = 'title' | 'description' | 'column' | 'labels' | 'creator' | 'archived' | 'recurrence';
type Dates = 'createdAt' | 'completedAt' | 'startDate' | 'dueDate';

/** Text may be blank, too long or unclean. */
export interface TaskDraft extends Pick<ImportedTask, AsImported | Dates | 'comments' | 'attachments'> {
  /** What `parent`, `blockers` and `blocks` of other tasks may call it. They may also use its title. */
  ids?: string[];
  /** What the source says of the task itself. With none, its column decides. */
  stage?: Stage;
  priority?: ImportedTask['priority'];
  assignees?: Person[];
  parent?: string;
  blockers?: string[];
  blocks?: string[];
  /** Markdown to follow the description. */
  checklists?: string[];
  /** What has no field here. It is listed at the end of the description. */
  details: Detail[];
}

/** Those that have a value. */
export const detailsOf = (values: Record<string, string>): Detail[] =>
  Object.entries(values).filter(([, value]) => value);

/** Gives each group's places to its items in the order of their positions, and moves nothing else. */
export function inBoardOrder<T>(
  items: T[],
  groupOf: (item: T) => string,
  positionOf: (item: T) => number,
): T[] {
  const groups = groupsOf(items, groupOf);
  for (const group of groups.values()) group.sort((a, b) => positionOf(a) - positionOf(b)).reverse();
  return items.map((item) => groups.get(groupOf(item))?.pop() ?? item);
}

export function groupsOf<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
