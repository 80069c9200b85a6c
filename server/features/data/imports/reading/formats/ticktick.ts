import { uniq } from 'es-toolkit';
import type { Priority } from '#features/tasks/tasks';
import { vocabulary } from '../../table/words.ts';
import { inBoardOrder, type TaskDraft } from '../draft.ts';
import type { Reading } from '../reading.ts';
import { type Row, rowsByProject, rowsOf } from '../rows.ts';
import { itemsOf } from '../text.ts';
import { REMINDERS } from '../warnings.ts';
import { having, type TableReader } from './reader.ts';

const fieldOf = vocabulary({
  folder: 'Folder Name',
  list: 'List Name',
  title: 'Title',
  tags: 'Tags',
  content: 'Content',
  start: 'Start Date',
  due: 'Due Date',
  reminder: 'Reminder',
  repeat: 'Repeat',
  priority: 'Priority',
  status: 'Status',
  created: 'Created Time',
  completed: 'Completed Time',
  order: 'Order',
  zone: 'Timezone',
  column: 'Column Name',
  columnOrder: 'Column Order',
  id: 'taskId',
  parent: 'parentId',
  // These say how TickTick shows a task, which the other cells tell as well.
  form: 'Kind, Is Check list, Is All Day, Is Floating, View Mode, projectKind',
});
type Field = NonNullable<ReturnType<typeof fieldOf>>;

const PRIORITIES: Partial<Record<number, Priority>> = { 0: 'medium', 1: 'low', 3: 'medium', 5: 'high' };
const ABANDONED = -1;

export const ticktick: TableReader = {
  recognises: (headers) =>
    (['folder', 'form', 'zone'] as const).some((field) => having(fieldOf, 'title', 'list', field)(headers)),
  canRead: having(fieldOf, 'title'),

  read(table, reading) {
    const rows = rowsOf<Field>(table, fieldOf, ['created', 'completed', 'start', 'due'], reading);
    const numberIn = (field: Field) => (row: Row<Field>) => Number(row.text(field)) || 0;
    const columnOrder = numberIn('columnOrder');
    return rowsByProject(rows, 'folder', 'list').map((list) => ({
      name: list[0]?.text('list'),
      description: list[0]?.text('folder') && `Folder: ${list[0].text('folder')}`,
      columns: uniq(
        list.toSorted((a, b) => columnOrder(a) - columnOrder(b)).map((row) => row.text('column')),
      ).map((name) => ({ name })),
      tasks: inBoardOrder(
        list,
        (row) => `${row.text('status')} ${row.text('column')}`,
        numberIn('order'),
      ).map((row) => taskOf(row, reading)),
    }));
  },
};

function taskOf(row: Row<Field>, reading: Reading): TaskDraft {
  const values = reading.values(row.details(), row.text('zone'));
  const status = row.wholeNumber('status') ?? 0;
  if (row.text('status') && row.wholeNumber('status') === undefined) {
    values.keep('Statuses that are not known', 'Status', row.text('status'));
  }
  const start = values.dayOfInstant('Start', row.text('start'));
  const due = values.dayOfInstant('Due', row.text('due')) ?? start;
  if (row.text('reminder')) reading.warnings.count(REMINDERS);
  if (status === ABANDONED && row.text('column')) values.details.push(['Column', row.text('column')]);
  return {
    ids: [row.text('id')],
    title: row.text('title'),
    description: row.text('content').replace(/^▫ ?/gm, '- [ ] ').replace(/^▪ ?/gm, '- [x] '),
    column: status === ABANDONED ? 'Abandoned' : row.text('column'),
    stage: status === ABANDONED ? 'cancelled' : status > 0 ? 'done' : undefined,
    priority: PRIORITIES[row.wholeNumber('priority') ?? NaN] ?? values.priority(row.text('priority')),
    labels: itemsOf(row.text('tags'), /,/),
    createdAt: values.instant('Created', row.text('created')),
    completedAt: values.instant('Completed', row.text('completed')),
    // A task with one date has it in both cells.
    startDate: start === due ? undefined : start,
    dueDate: due,
    recurrence: values.recurrence(row.text('repeat')),
    parent: row.text('parent'),
    details: values.details,
  };
}
