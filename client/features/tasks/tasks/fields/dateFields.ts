// Two rows of the table in taskFields.ts.
import { Calendar } from '@lucide/vue';
import { defineAsyncComponent, h } from 'vue';
import { formatDay, today } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';
import DayPicker from '@/shared/ui/DayPicker.vue';
import { dueChoices } from './params.ts';
import type { TaskField } from './taskField.ts';

const DayCalendar = defineAsyncComponent(() => import('@/shared/ui/DayCalendar.vue'));

export const startDate = {
  initial: { startDate: null },
  property: {
    label: 'tasks.startDate',
    control: (task, edit) =>
      h(DayPicker, {
        label: t('tasks.startDate'),
        placeholder: t('tasks.noStartDate'),
        day: task.startDate,
        onPick: (day) => edit({ startDate: day }),
      }),
    isShown: (task) => Boolean(task.startDate ?? (task.dueDate && task.permissions.update)),
  },
  matches: {
    scheduledFrom: (task, from) => [task.startDate, task.dueDate].some((day) => day !== null && day >= from),
    scheduledTo: (task, to) => [task.startDate, task.dueDate].some((day) => day !== null && day <= to),
  },
  describe: (day) => formatDay(day),
} satisfies TaskField;

export const dueDate = {
  property: {
    label: 'tasks.dueDate',
    control: (task, edit) =>
      h(DayPicker, {
        label: t('tasks.dueDate'),
        placeholder: t('tasks.noDueDate'),
        day: task.dueDate,
        onPick: (day) => edit({ dueDate: day }),
      }),
  },
  bulk: {
    label: 'selection.change.dueDate',
    icon: Calendar,
    key: 'd',
    control: (edit) =>
      h(DayCalendar, { label: t('tasks.dueDate'), day: null, onPick: (day) => edit({ dueDate: day }) }),
  },
  filter: { param: 'due', label: 'filters.due.label', ...dueChoices },
  matches: {
    dueFrom: ({ dueDate }, from) => dueDate !== null && dueDate >= from,
    dueTo: ({ dueDate }, to) => dueDate !== null && dueDate <= to,
    due({ dueDate, status }, group) {
      if (dueDate === null) return group === 'NONE';
      if (dueDate < today.value) return group === 'OVERDUE' && status !== 'DONE';
      return group === (dueDate === today.value ? 'TODAY' : 'UPCOMING');
    },
  },
  sort: {
    field: 'DUE_DATE',
    key: (read, descending) => read('dueDate') ?? (descending ? '' : 'never'),
    choices: { due: { label: 'sorting.due', direction: 'ASC' } },
  },
  describe: (day) => formatDay(day),
} satisfies TaskField;
