import type { FunctionalComponent, VNode, VNodeChild } from 'vue';
import type {
  TaskDetailFragment,
  TaskFilter,
  TaskOrder,
  TaskSummaryFragment,
} from '@/shared/generated/graphql.ts';
import type { Option } from '@/shared/ui/option.ts';
import type { TaskEdit } from '../changes.ts';

type Task = TaskSummaryFragment;
type Edit = (edit: TaskEdit) => void;

export type ReadTask = <Name extends keyof Task>(name: Name) => Task[Name];

/** How the app shows and edits one field of a task. Each `label` is a message key. */
export interface TaskField {
  /** What a new task shows until the server has answered. */
  initial?: Partial<Task>;
  /** Its row in the panel, which also tells the control whether it is `disabled`. */
  property?: {
    label: string;
    control: (task: TaskDetailFragment, edit: Edit) => VNode;
    isShown?: (task: TaskDetailFragment, project: { offersLabels: boolean }) => boolean;
  };
  /** Its mark on a row or a card. */
  badge?: (task: Task) => VNodeChild;
  /** The command that sets it for the selected tasks. Its dialog has the title of `property`. */
  bulk?: {
    label: string;
    icon: FunctionalComponent;
    key: string;
    control: (edit: Edit, projectIds: string[]) => VNode;
  };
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
  useOptions: (projectId: string, value: () => string) => () => Option[];
  multiple?: boolean;
  searchable?: boolean;
  /** A value that means nothing gives no condition. */
  toFilter: (value: string) => TaskFilter | undefined;
}
