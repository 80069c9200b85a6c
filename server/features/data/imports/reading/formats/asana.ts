import { vocabulary } from '../../table/words.ts';
import { groupsOf, type TaskDraft } from '../draft.ts';
import type { Reading } from '../reading.ts';
import { type Row, rowsOf } from '../rows.ts';
import { itemsOf, oneLine } from '../text.ts';
import { personOf } from '../vocabulary.ts';
import { having, type TableReader } from './reader.ts';

const fieldOf = vocabulary({
  id: 'Task ID',
  created: 'Created At',
  completed: 'Completed At',
  title: 'Name',
  section: 'Section/Column, Section, Column',
  assignee: 'Assignee',
  email: 'Assignee Email',
  start: 'Start Date',
  due: 'Due Date',
  tags: 'Tags',
  notes: 'Notes',
  projects: 'Projects',
  parent: 'Parent task',
  blockers: 'Blocked By (Dependencies)',
  blocks: 'Blocking (Dependencies)',
  priority: 'Priority, Priorität, Priorité, Prioridad, Prioridade, Priorità, Prioriteit, Приоритет, 優先度',
  unused: 'Last Modified',
});
type Field = Exclude<ReturnType<typeof fieldOf>, 'unused' | undefined>;

/** Any sheet may have a "Task ID" and a "Name". */
const TELLING = /^(?:section\W*column|last modified|completed at|parent task|assignee email|projects)$/i;

export const asana: TableReader = {
  recognises: (headers) =>
    having(fieldOf, 'title')(headers) &&
    headers.filter((header) => TELLING.test(header)).length >= (having(fieldOf, 'id')(headers) ? 1 : 3),
  canRead: having(fieldOf, 'title'),

  read(table, reading) {
    const rows = rowsOf<Field>(table, fieldOf, ['created', 'completed', 'start', 'due'], reading);
    // A task lists every project that it is in, so the one exported is the one that most tasks are in.
    const projects = groupsOf(
      rows.filter((row) => row.text('projects')),
      (row) => row.text('projects'),
    );
    const [name] = [...projects].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    const tasks = rows.map((row) => taskOf(row, name, reading));

    const sections = new Map<string, string | undefined>();
    const titles = new Set(tasks.flatMap(({ title, ids = [] }) => [title, ...ids]));
    for (const task of tasks) {
      // A subtask has no section of its own.
      if (task.parent) task.column ||= sections.get(oneLine(task.parent));
      sections.set(oneLine(task.title), task.column);
      // Dependencies are names with commas between them, and a name may hold one too.
      task.blockers = task.blockers?.flatMap((cell) => (titles.has(cell) ? cell : itemsOf(cell, /,/)));
      task.blocks = task.blocks?.flatMap((cell) => (titles.has(cell) ? cell : itemsOf(cell, /,/)));
    }
    return [{ name, tasks }];
  },
};

function taskOf(row: Row<Field>, project: string | undefined, reading: Reading): TaskDraft {
  const values = reading.values(row.details());
  const projects = row.text('projects');
  if (projects && projects !== project) values.details.push(['Projects', projects]);
  const assignee = personOf(row.text('assignee'), row.text('email'));
  return {
    ids: [row.text('id')],
    title: row.text('title'),
    description: row.text('notes'),
    column: row.text('section').replace(/^(?:\(no section\)|untitled section)$/i, ''),
    stage: row.text('completed') ? 'done' : undefined,
    priority: values.priority(row.text('priority')),
    labels: itemsOf(row.text('tags'), /,/),
    assignees: assignee && [assignee],
    createdAt: values.instant('Created', row.text('created')),
    completedAt: values.instant('Completed', row.text('completed')),
    startDate: values.day('Start', row.text('start')),
    dueDate: values.day('Due', row.text('due')),
    parent: row.text('parent'),
    blockers: row.all('blockers'),
    blocks: row.all('blocks'),
    details: values.details,
  };
}
