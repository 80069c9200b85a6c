import {
  ChartNoAxesColumnIncreasing,
  CircleDashed,
  Gauge,
  History,
  Plus,
  Repeat,
  Tag,
  UserRound,
} from '@lucide/vue';
import { h } from 'vue';
import { LabelChips } from '@/features/projects/labels/index.ts';
import type { TaskUpdateInput } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatTypable } from '@/shared/region.ts';
import { sortKeyOf } from '@/shared/text.ts';
import { useAssigneeOptions } from '../assignee/useAssigneeOptions.ts';
import { PRIORITIES, STATUSES } from '../enums.ts';
import RepeatMark from '../repeats/RepeatMark.vue';
import { withAncestors } from '../subtasks/ancestors.ts';
import SubtaskMarks from '../subtasks/SubtaskMarks.vue';
import { chip, instantChip } from './badges.ts';
import { dueDate, startDate } from './dateFields.ts';
import { byAssignee, byColumn, byLabel, byPriority } from './groupings.ts';
import { priorityOptions, useLabelOptions, usePlaceOptions } from './options.ts';
import { archivedChoices, assigneeIn, idsIn, oneOf, valuesIn } from './params.ts';
import type { TaskField } from './taskField.ts';

export type FieldName =
  | Exclude<keyof TaskUpdateInput, 'addLabelIds' | 'removeLabelIds'>
  | 'identifier'
  | 'projectId'
  | 'position'
  | 'createdAt'
  | 'updatedAt';

const usually = (name: string): TaskField['shown'] => ({ name, byDefault: true });
const onRequest = (name: string): TaskField['shown'] => ({ name, byDefault: false });

/** A row for each field that the server lets a person change. Panel, badges, filters and menus follow its order. */
export const TASK_FIELDS = {
  identifier: { label: 'tasks.identifier', shown: usually('id') },
  projectId: {
    matches: {
      projectId: (task, id) => task.projectId === id,
      archivedProjects: ({ project }, choice) =>
        choice === 'INCLUDE' || Boolean(project.archivedAt) === (choice === 'ONLY'),
    },
  },
  columnId: {
    matches: {
      columnId: (task, id) => task.columnId === id,
      columnIds: (task, any) => any.includes(task.columnId),
    },
  },
  position: { sort: { field: 'POSITION', key: (read) => read('position') } },
  createdAt: {
    label: 'tasks.createdAt',
    shown: onRequest('created'),
    badge: (task) => instantChip('tasks.createdAt', Plus, task.createdAt),
    sort: {
      field: 'CREATED_AT',
      key: (read) => read('createdAt'),
      choices: {
        newest: { label: 'sorting.newest', direction: 'DESC' },
        oldest: { label: 'sorting.oldest', direction: 'ASC' },
      },
    },
  },
  updatedAt: {
    label: 'sorting.updated',
    shown: onRequest('updated'),
    badge: (task) => instantChip('sorting.updated', History, task.updatedAt),
    sort: {
      field: 'UPDATED_AT',
      key: (read) => read('updatedAt'),
      choices: { updated: { label: 'sorting.updated', direction: 'DESC' } },
    },
  },
  status: {
    label: 'tasks.status',
    command: { label: 'selection.change.status', icon: CircleDashed, key: 's', isCommon: true },
    grouping: byColumn,
    filter: {
      param: 'status',
      label: 'tasks.status',
      useOptions: usePlaceOptions,
      multiple: true,
      toFilter: (value) => ({ statuses: valuesIn(value, STATUSES), columnIds: idsIn(value) }),
    },
    matches: { statuses: (task, any) => any.includes(task.status) },
    sort: {
      field: 'STATUS',
      key: (read) => STATUSES.indexOf(read('status')),
      choices: { status: { label: 'tasks.status', direction: 'ASC' } },
    },
    describe: (value) => t(`status.${value.toUpperCase()}`),
  },
  priority: {
    label: 'tasks.priority',
    shown: usually('priority'),
    command: {
      label: 'selection.change.priority',
      icon: ChartNoAxesColumnIncreasing,
      key: 'p',
      isCommon: true,
    },
    grouping: byPriority,
    filter: {
      param: 'priority',
      label: 'tasks.priority',
      useOptions: () => () => priorityOptions.value,
      multiple: true,
      toFilter: (value) => ({ priorities: valuesIn(value, PRIORITIES) }),
    },
    matches: { priorities: (task, any) => any.includes(task.priority) },
    sort: {
      field: 'PRIORITY',
      key: (read) => PRIORITIES.indexOf(read('priority')),
      choices: { priority: { label: 'tasks.priority', direction: 'DESC' } },
    },
    describe: (value) => t(`priority.${value.toUpperCase()}`),
  },
  assigneeId: {
    label: 'tasks.assignee',
    shown: usually('assignee'),
    command: { label: 'selection.change.assignee', icon: UserRound, key: 'a', isCommon: true },
    grouping: byAssignee,
    filter: {
      param: 'assignee',
      label: 'tasks.assignee',
      useOptions: useAssigneeOptions,
      searchable: true,
      toFilter: assigneeIn,
    },
    matches: {
      assigneeId: (task, id) => task.assignee?.id === id,
      unassigned: (task, is) => is === (task.assignee === null),
    },
  },
  startDate,
  dueDate,
  estimate: {
    label: 'tasks.estimate',
    initial: { estimate: null },
    shown: usually('estimate'),
    badge: ({ estimate }) => estimate !== null && chip('tasks.estimate', Gauge, formatTypable(estimate)),
    command: { label: 'selection.change.estimate', icon: Gauge, key: 'shift+e', isCommon: true },
    filter: {
      param: 'estimate',
      label: 'tasks.estimate',
      ...oneOf({
        any: ['filters.estimated', () => ({ estimated: true })],
        none: ['tasks.noEstimate', () => ({ estimated: false })],
      }),
    },
    matches: {
      estimated: ({ estimate }, is) => is === (estimate !== null),
      estimateFrom: ({ estimate }, from) => estimate !== null && estimate >= from,
      estimateTo: ({ estimate }, to) => estimate !== null && estimate <= to,
    },
    sort: {
      field: 'ESTIMATE',
      key: (read, descending) => read('estimate') ?? (descending ? -Infinity : Infinity),
      choices: {
        smallest: { label: 'sorting.smallest', direction: 'ASC' },
        largest: { label: 'sorting.largest', direction: 'DESC' },
      },
    },
    describe: (value) => formatTypable(Number(value)),
    usedIf: { estimated: true },
  },
  labelIds: {
    label: 'labels.title',
    initial: { labels: [] },
    shown: usually('labels'),
    badge: (task) => task.labels.length > 0 && h(LabelChips, { task }),
    command: {
      label: 'labels.change',
      icon: Tag,
      key: 'l',
      isCommon: true,
      appliesTo: (tasks) => tasks.every(({ projectId }) => projectId === tasks[0]?.projectId),
    },
    grouping: byLabel,
    filter: {
      param: 'label',
      label: 'labels.one',
      useOptions: useLabelOptions,
      multiple: true,
      searchable: true,
      toFilter: (value) => ({ labelIds: idsIn(value) }),
    },
    matches: { labelIds: (task, any) => task.labels.some(({ id }) => any.includes(id)) },
  },
  parentId: {
    label: 'subtasks.parent',
    initial: { parent: null, subtaskProgress: null },
    shown: { name: 'subtasks', byDefault: true, label: 'subtasks.title' },
    badge: (task) => h(SubtaskMarks, { task }),
    matches: {
      parentId: (task, id) => task.parent?.id === id,
      notWithin: (task, ids) => !withAncestors(task.id).some((id) => ids.includes(id)),
      notContaining: (task, id) => !withAncestors(String(id)).includes(task.id),
    },
  },
  recurrence: {
    label: 'repeats.repeat',
    initial: { recurrence: null },
    shown: usually('repeat'),
    badge: (task) => task.recurrence && h(RepeatMark),
    command: {
      label: 'selection.change.recurrence',
      icon: Repeat,
      appliesTo: (tasks) => tasks.every(({ dueDate }) => dueDate),
    },
  },
  archived: {
    initial: { archived: false },
    filter: { param: 'archived', label: 'filters.archived.label', ...archivedChoices },
    matches: { archived: (task, choice) => choice === 'INCLUDE' || task.archived === (choice === 'ONLY') },
  },
  title: {
    sort: {
      field: 'TITLE',
      key: (read) => sortKeyOf(read('title')),
      choices: { title: { label: 'tasks.title', direction: 'ASC' } },
    },
  },
  description: {},
} satisfies Record<FieldName, TaskField>;
