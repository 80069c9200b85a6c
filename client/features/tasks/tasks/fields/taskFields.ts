import { ChartNoAxesColumnIncreasing, CircleDashed, Gauge, UserRound } from '@lucide/vue';
import { defineAsyncComponent, h, type VNode } from 'vue';
import { LabelChips } from '@/features/projects/labels/index.ts';
import type {
  PersonFragment,
  TaskPriority,
  TaskStatus,
  TaskUpdateInput,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatTypable } from '@/shared/region.ts';
import { sortKeyOf } from '@/shared/text.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import NumberList from '@/shared/ui/NumberList.vue';
import { OptionList } from '@/shared/ui/option.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import AssigneeList from '../assignee/AssigneeList.vue';
import AssigneePicker from '../assignee/AssigneePicker.vue';
import { useAssigneeOptions } from '../assignee/useAssigneeOptions.ts';
import type { TaskEdit } from '../changes.ts';
import { PRIORITIES, STATUSES } from '../enums.ts';
import RepeatMark from '../repeats/RepeatMark.vue';
import { withAncestors } from '../subtasks/ancestors.ts';
import SubtaskMarks from '../subtasks/SubtaskMarks.vue';
import { dueDate, startDate } from './dateFields.ts';
import { priorityOptions, statusOptions, useLabelOptions } from './options.ts';
import { archivedChoices, assigneeIn, idsIn, oneOf, valuesIn } from './params.ts';
import StatusPicker from './StatusPicker.vue';
import type { TaskField } from './taskField.ts';

const LabelPicker = defineAsyncComponent(() => import('../labels/LabelPicker.vue'));
const ParentLink = defineAsyncComponent(() => import('../subtasks/ParentLink.vue'));
const RepeatPicker = defineAsyncComponent(() => import('../repeats/RepeatPicker.vue'));

const estimateList = (edit: (edit: TaskEdit) => void, value?: number | null): VNode =>
  h(NumberList, {
    label: t('tasks.estimate'),
    none: t('tasks.noEstimate'),
    usual: [1, 2, 3, 5, 8],
    value,
    onPick: (estimate) => edit({ estimate }),
  });

export type FieldName =
  | Exclude<keyof TaskUpdateInput, 'addLabelIds' | 'removeLabelIds'>
  | 'projectId'
  | 'position'
  | 'createdAt'
  | 'updatedAt';

/** A row for each field that the server lets a person change. Panel, badges, filters and menus follow its order. */
export const TASK_FIELDS = {
  projectId: {
    matches: {
      projectId: (task, id) => task.projectId === id,
      archivedProjects: ({ project }, choice) =>
        choice === 'INCLUDE' || Boolean(project.archivedAt) === (choice === 'ONLY'),
    },
  },
  columnId: { matches: { columnId: (task, id) => task.columnId === id } },
  position: { sort: { field: 'POSITION', key: (read) => read('position') } },
  createdAt: {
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
    sort: {
      field: 'UPDATED_AT',
      key: (read) => read('updatedAt'),
      choices: { updated: { label: 'sorting.updated', direction: 'DESC' } },
    },
  },
  status: {
    property: { label: 'tasks.status', control: (task, onPick) => h(StatusPicker, { task, onPick }) },
    bulk: {
      label: 'selection.change.status',
      icon: CircleDashed,
      key: 's',
      control: (edit) =>
        h(OptionList, {
          label: t('tasks.status'),
          searchable: true,
          options: statusOptions.value,
          onPick: (status) => edit({ status: status as TaskStatus }),
        }),
    },
    filter: {
      param: 'status',
      label: 'tasks.status',
      useOptions: () => () => statusOptions.value,
      multiple: true,
      toFilter: (value) => ({ statuses: valuesIn(value, STATUSES) }),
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
    property: {
      label: 'tasks.priority',
      control: (task, edit) =>
        h(AppPicker<TaskPriority>, {
          label: t('tasks.priority'),
          options: priorityOptions.value,
          selected: [task.priority],
          onPick: (priority) => edit({ priority }),
        }),
    },
    bulk: {
      label: 'selection.change.priority',
      icon: ChartNoAxesColumnIncreasing,
      key: 'p',
      control: (edit) =>
        h(OptionList, {
          label: t('tasks.priority'),
          searchable: true,
          options: priorityOptions.value,
          onPick: (priority) => edit({ priority: priority as TaskPriority }),
        }),
    },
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
    property: {
      label: 'tasks.assignee',
      control: ({ projectId, assignee: person }, edit) =>
        h(AssigneePicker, { projectId, person, onPick: (assignee) => edit({ assignee }) }),
    },
    bulk: {
      label: 'selection.change.assignee',
      icon: UserRound,
      key: 'a',
      control: (edit, projectIds) =>
        h(AssigneeList, { projectIds, onPick: (assignee: PersonFragment | null) => edit({ assignee }) }),
    },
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
    initial: { estimate: null },
    property: {
      label: 'tasks.estimate',
      control({ estimate }, edit) {
        const text = estimate === null ? t('tasks.noEstimate') : formatTypable(estimate);
        return h(
          PopoverButton,
          { class: 'button-value', label: t('common.labelled', { label: t('tasks.estimate'), value: text }) },
          {
            default: () => [
              h(Gauge, { class: 'text-muted' }),
              h('span', { class: { 'text-muted': estimate === null } }, text),
            ],
            panel: ({ close }: { close: () => void }) =>
              estimateList((picked) => {
                close();
                edit(picked);
              }, estimate),
          },
        );
      },
      isShown: (task) => task.estimate !== null || task.permissions.update,
    },
    badge({ estimate }) {
      if (estimate === null) return null;
      const label = t('common.labelled', { label: t('tasks.estimate'), value: formatTypable(estimate) });
      return h(
        'span',
        { role: 'img', class: 'chip shrink-0 tabular-nums', 'aria-label': label, title: label },
        [h(Gauge, { class: 'size-3' }), formatTypable(estimate)],
      );
    },
    bulk: {
      label: 'selection.change.estimate',
      icon: Gauge,
      key: 'shift+e',
      control: (edit) => estimateList(edit),
    },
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
    initial: { labels: [] },
    property: {
      label: 'labels.title',
      control: ({ projectId, labels }, onToggle) =>
        h(LabelPicker, { projectId, chosen: labels, placeholder: t('labels.none'), onToggle }),
      isShown: (task, { offersLabels }) => task.labels.length > 0 || offersLabels,
    },
    badge: (task) => h(LabelChips, { task }),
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
    initial: { parent: null, subtaskProgress: null },
    property: {
      label: 'subtasks.parent',
      control: (task, edit) => h(ParentLink, { task, onDetach: () => edit({ parent: null }) }),
      isShown: ({ parent }) => parent?.trashedAt === null,
    },
    badge: (task) => h(SubtaskMarks, { task }),
    matches: {
      parentId: (task, id) => task.parent?.id === id,
      notWithin: (task, ids) => !withAncestors(task.id).some((id) => ids.includes(id)),
      notContaining: (task, id) => !withAncestors(String(id)).includes(task.id),
    },
  },
  recurrence: {
    initial: { recurrence: null },
    property: {
      label: 'repeats.repeat',
      control: (task, edit) => h(RepeatPicker, { task, onPick: (recurrence) => edit({ recurrence }) }),
      isShown: (task) => Boolean(task.recurrence ?? (task.dueDate && task.permissions.update)),
    },
    badge: (task) => h(RepeatMark, { task }),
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
