import type { FunctionalComponent, VNode } from 'vue';
import type {
  TaskFilter,
  TaskGroupField,
  TaskOrder,
  TaskSummaryFragment,
} from '@/shared/generated/graphql.ts';
import type { Option } from '@/shared/ui/option.ts';
import type { TaskEdit } from '../changes.ts';

type Task = TaskSummaryFragment;

export type ReadTask = <Name extends keyof Task>(name: Name) => Task[Name];

/** How the app shows one field of a task. Each `label` is a message key. Its controls load later, from editors.ts. */
export interface TaskField {
  label?: string;
  /** What a new task shows until the server has answered. */
  initial?: Partial<Task>;
  /** People choose whether rows and cards show it. `name` stands in the URL. */
  shown?: { name: string; byDefault: boolean; label?: string };
  /** Its mark on a row or a card. */
  badge?: (task: Task) => VNode | false | '' | null;
  /** The command that sets it for some tasks. The bulk bar has a button for one that `isCommon`. */
  command?: {
    label: string;
    icon: FunctionalComponent;
    key?: string;
    isCommon?: boolean;
    appliesTo?: (tasks: Task[]) => boolean;
  };
  grouping?: Grouping;
  filter?: FieldFilter;
  /** The server's conditions again, so that a changed task takes its place in a list without a round trip. */
  matches?: { [Name in keyof TaskFilter]?: (task: Task, value: NonNullable<TaskFilter[Name]>) => boolean };
  /** The server's order again. `choices` are those of the sort menu, by the name that stands in the URL. */
  sort?: {
    field: TaskOrder['field'];
    key: (read: ReadTask, descending: boolean) => string | number;
    choices?: Record<string, { label: string; direction: NonNullable<TaskOrder['direction']> }>;
  };
  /** A value from the history, in words. */
  describe?: (value: string) => string;
  /** Its filter, its order and its button in the bulk bar stay out of sight until a task passes this. */
  usedIf?: TaskFilter;
}

/** A picker in the filter bar, which edits one parameter of the URL. */
export interface FieldFilter {
  param: string;
  label: string;
  /** Called in the picker's setup, so it may start queries. With no options, the picker is not shown. */
  useOptions: (projectId: string | undefined, value: () => string) => () => FilterOption[];
  multiple?: boolean;
  searchable?: boolean;
  /** A value that means nothing gives no condition. */
  toFilter: (value: string) => TaskFilter | undefined;
}

/** It is also selected while the URL has its `alias`, as the columns of a status are by that status. */
export type FilterOption = Option & { alias?: string };

/** Null for the tasks that have no value. */
export type GroupKey = string | null;

/** How a field sorts tasks into the groups of a list, and the swimlanes of a board. */
export interface Grouping {
  /** Stands in the URL. */
  name: string;
  by: TaskGroupField;
  /** The server's keys again. */
  keysOf: (task: Task) => GroupKey[];
  /** Called in a setup, so it may start queries. Gives every group in order, with or without tasks. */
  useGroups: (projectId: string, keysInUse: () => GroupKey[]) => () => Group[];
}

export interface Group {
  key: GroupKey;
  label: string;
  icon?: FunctionalComponent;
  isFinished?: boolean;
  /** What puts a task into it. With none, it takes no drop and no new task. */
  enter?: TaskEdit;
  /** What takes a task out of it, where entering another would not. */
  leave?: TaskEdit;
}
