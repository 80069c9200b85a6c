// The controls for the rows of taskFields.ts. They are apart from it so that the first view need not load them.
import { Gauge } from '@lucide/vue';
import { intersectionBy, uniq } from 'es-toolkit';
import { defineAsyncComponent, h, type VNode } from 'vue';
import type {
  PersonFragment,
  TaskDetailFragment,
  TaskPriority,
  TaskSummaryFragment as Task,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatTypable } from '@/shared/region.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import DayPicker from '@/shared/ui/DayPicker.vue';
import NumberList from '@/shared/ui/NumberList.vue';
import { type Option, OptionList } from '@/shared/ui/option.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import AssigneeList from '../assignee/AssigneeList.vue';
import AssigneePicker from '../assignee/AssigneePicker.vue';
import type { TaskEdit } from '../changes.ts';
import LabelList from '../labels/LabelList.vue';
import LabelPicker from '../labels/LabelPicker.vue';
import { NEVER, repeatOptions } from '../repeats/options.ts';
import { columnsOf } from './columns.ts';
import { placeOf, placeOptions, priorityOptions } from './options.ts';
import StatusPicker from './StatusPicker.vue';
import type { FieldName } from './taskFields.ts';

const DayCalendar = defineAsyncComponent(() => import('@/shared/ui/DayCalendar.vue'));
const ParentLink = defineAsyncComponent(() => import('../subtasks/ParentLink.vue'));
const RepeatPicker = defineAsyncComponent(() => import('../repeats/RepeatPicker.vue'));

type Edit = (edit: TaskEdit) => void;

interface FieldEditor {
  /** Its row in the panel, which also tells the control whether it is `disabled`. */
  property: (task: TaskDetailFragment, edit: Edit) => VNode;
  isShown?: (task: TaskDetailFragment, project: { offersLabels: boolean }) => boolean;
  /** The values to pick from for some tasks: in a row, a menu or a dialog. `searchable` is for those who came by key. */
  choices?: (tasks: Task[], edit: Edit, searchable: boolean) => VNode;
  /** Several values can be picked, one after another. */
  isMultiple?: boolean;
}

/** Undefined where the tasks differ. */
function shared<Name extends keyof Task>(tasks: Task[], name: Name): Task[Name] | undefined {
  const values = uniq(tasks.map((task) => task[name]));
  return values.length === 1 ? values[0] : undefined;
}

const optionList = (
  label: string,
  options: Option[],
  selected: string | undefined,
  props: { searchable: boolean; onPick: (value: string) => void },
): VNode => h(OptionList, { label: t(label), options, selected: selected ? [selected] : [], ...props });

const dayEditor = (name: 'startDate' | 'dueDate', label: string, placeholder: string): FieldEditor => ({
  property: (task, edit) =>
    h(DayPicker, {
      label: t(label),
      placeholder: t(placeholder),
      day: task[name],
      onPick: (day) => edit({ [name]: day }),
    }),
  choices: (tasks, edit) =>
    h(DayCalendar, {
      label: t(label),
      day: shared(tasks, name) ?? null,
      onPick: (day) => edit({ [name]: day }),
    }),
});

const estimates = (tasks: Task[], edit: Edit): VNode =>
  h(NumberList, {
    label: t('tasks.estimate'),
    none: t('tasks.noEstimate'),
    usual: [1, 2, 3, 5, 8],
    value: shared(tasks, 'estimate'),
    onPick: (estimate) => edit({ estimate }),
  });

export const EDITORS: Partial<Record<FieldName, FieldEditor>> = {
  status: {
    property: ({ projectId, status, columnId }, onPick) =>
      h(StatusPicker, { projectId, status, columnId, onPick }),
    choices(tasks, edit, searchable) {
      const columns = columnsOf(shared(tasks, 'projectId') ?? '');
      const selected = shared(tasks, columns.length > 0 ? 'columnId' : 'status');
      return optionList('tasks.status', placeOptions(columns), selected, {
        searchable,
        onPick: (value) => edit(placeOf(value, columns)),
      });
    },
  },
  priority: {
    property: (task, edit) =>
      h(AppPicker<TaskPriority>, {
        label: t('tasks.priority'),
        options: priorityOptions.value,
        selected: [task.priority],
        onPick: (priority) => edit({ priority }),
      }),
    choices: (tasks, edit, searchable) =>
      optionList('tasks.priority', priorityOptions.value, shared(tasks, 'priority'), {
        searchable,
        onPick: (priority) => edit({ priority: priority as TaskPriority }),
      }),
  },
  assigneeId: {
    property: ({ projectId, assignee: person }, edit) =>
      h(AssigneePicker, { projectId, person, onPick: (assignee) => edit({ assignee }) }),
    choices: (tasks, edit) =>
      h(AssigneeList, {
        projectIds: uniq(tasks.map(({ projectId }) => projectId)),
        person: shared(tasks, 'assignee'),
        onPick: (assignee: PersonFragment | null) => edit({ assignee }),
      }),
  },
  startDate: {
    ...dayEditor('startDate', 'tasks.startDate', 'tasks.noStartDate'),
    isShown: (task) => Boolean(task.startDate ?? (task.dueDate && task.permissions.update)),
  },
  dueDate: dayEditor('dueDate', 'tasks.dueDate', 'tasks.noDueDate'),
  estimate: {
    property(task, edit) {
      const text = task.estimate === null ? t('tasks.noEstimate') : formatTypable(task.estimate);
      return h(
        PopoverButton,
        { class: 'button-value', label: t('common.labelled', { label: t('tasks.estimate'), value: text }) },
        {
          default: () => [
            h(Gauge, { class: 'text-muted' }),
            h('span', { class: { 'text-muted': task.estimate === null } }, text),
          ],
          panel: ({ close }: { close: () => void }) =>
            estimates([task], (picked) => {
              close();
              edit(picked);
            }),
        },
      );
    },
    isShown: (task) => task.estimate !== null || task.permissions.update,
    choices: estimates,
  },
  labelIds: {
    property: ({ projectId, labels }, onToggle) =>
      h(LabelPicker, { projectId, chosen: labels, placeholder: t('labels.none'), onToggle }),
    isShown: (task, { offersLabels }) => task.labels.length > 0 || offersLabels,
    choices: (tasks, onToggle) =>
      h(LabelList, {
        projectId: shared(tasks, 'projectId') ?? '',
        chosen: tasks
          .map(({ labels }) => labels)
          .reduce((all, own) => intersectionBy(all, own, ({ id }) => id)),
        onToggle,
      }),
    isMultiple: true,
  },
  parentId: {
    property: (task, edit) => h(ParentLink, { task, onDetach: () => edit({ parent: null }) }),
    isShown: ({ parent }) => parent?.trashedAt === null,
  },
  recurrence: {
    property: (task, edit) => h(RepeatPicker, { task, onPick: (recurrence) => edit({ recurrence }) }),
    isShown: (task) => Boolean(task.recurrence ?? (task.dueDate && task.permissions.update)),
    choices(tasks, edit, searchable) {
      const rule = shared(tasks, 'recurrence');
      return optionList('repeats.repeat', repeatOptions(rule), rule === null ? NEVER : rule, {
        searchable,
        onPick: (value) => edit({ recurrence: value === NEVER ? null : value }),
      });
    },
  },
};
