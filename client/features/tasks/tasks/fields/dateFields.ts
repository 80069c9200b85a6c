// Two rows of the table in taskFields.ts.
import { Calendar, CalendarRange } from '@lucide/vue';
import { h } from 'vue';
import { formatDay, today } from '@/shared/dates.ts';
import { chip } from './badges.ts';
import DueChip from './DueChip.vue';
import { byDueDate } from './groupings.ts';
import { dueChoices } from './params.ts';
import type { TaskField } from './taskField.ts';

export const startDate = {
  label: 'tasks.startDate',
  initial: { startDate: null },
  shown: { name: 'start', byDefault: false },
  badge: (task) => task.startDate && chip('tasks.startDate', CalendarRange, formatDay(task.startDate)),
  command: { label: 'selection.change.startDate', icon: CalendarRange },
  matches: {
    scheduledFrom: (task, from) => [task.startDate, task.dueDate].some((day) => day !== null && day >= from),
    scheduledTo: (task, to) => [task.startDate, task.dueDate].some((day) => day !== null && day <= to),
  },
  describe: (day) => formatDay(day),
} satisfies TaskField;

export const dueDate = {
  label: 'tasks.dueDate',
  shown: { name: 'due', byDefault: true },
  badge: (task) => task.dueDate && h(DueChip, { day: task.dueDate, done: task.status === 'DONE' }),
  command: { label: 'selection.change.dueDate', icon: Calendar, key: 'd', isCommon: true },
  grouping: byDueDate,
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
