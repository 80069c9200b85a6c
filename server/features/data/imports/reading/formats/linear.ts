import { vocabulary } from '../../table/words.ts';
import type { Stage, TaskDraft } from '../draft.ts';
import type { Reading } from '../reading.ts';
import { type Row, rowsByProject, rowsOf } from '../rows.ts';
import { itemsOf } from '../text.ts';
import { peopleOf, personOf, stageOf } from '../vocabulary.ts';
import { having, type TableReader } from './reader.ts';

const fieldOf = vocabulary({
  id: 'ID',
  team: 'Team',
  title: 'Title',
  description: 'Description',
  status: 'Status',
  priority: 'Priority',
  creator: 'Creator',
  assignee: 'Assignee',
  labels: 'Labels',
  created: 'Created',
  started: 'Started',
  completed: 'Completed',
  canceled: 'Canceled',
  archived: 'Archived',
  due: 'Due Date',
  parent: 'Parent issue',
  blockers: 'Blocked by',
  unused:
    'Updated, Triaged, UUID, Project ID, Project Milestone ID, Cycle Start, Cycle End, Time in status (minutes)',
});
type Field = Exclude<ReturnType<typeof fieldOf>, 'unused' | undefined>;

const TELLING =
  /^(?:team|canceled|parent issue|triaged|cycle (?:number|name)|roadmaps|initiatives|sla status)$/i;

export const linear: TableReader = {
  recognises: (headers) =>
    having(fieldOf, 'title')(headers) && headers.filter((header) => TELLING.test(header)).length >= 2,
  canRead: having(fieldOf, 'title'),

  read(table, reading) {
    const rows = rowsOf<Field>(table, fieldOf, ['created', 'completed', 'due', 'started'], reading);
    return rowsByProject(rows, 'team').map((issues) => ({
      name: issues[0]?.text('team'),
      columnsAreStatuses: true,
      tasks: issues.map((row) => taskOf(row, reading)),
    }));
  },
};

function stageIn(row: Row<Field>): Stage | undefined {
  if (row.text('canceled')) return 'cancelled';
  if (row.text('completed')) return 'done';
  return stageOf(row.text('status')) ?? (row.text('started') ? 'in_progress' : undefined);
}

function taskOf(row: Row<Field>, reading: Reading): TaskDraft {
  const id = row.text('id');
  const values = reading.values(row.details());
  if (id) values.details.push(['Linear issue', id]);
  return {
    ids: [id],
    title: row.text('title'),
    description: row.text('description'),
    column: row.text('status'),
    stage: stageIn(row),
    archived: row.text('archived') !== '',
    priority: values.priority(row.text('priority')),
    labels: itemsOf(row.text('labels'), /,/),
    assignees: peopleOf(row.text('assignee')),
    creator: personOf(row.text('creator')),
    createdAt: values.instant('Created', row.text('created')),
    completedAt: values.instant('Completed', row.text('completed')),
    startDate: values.day('Started', row.text('started')),
    dueDate: values.day('Due', row.text('due')),
    parent: row.text('parent'),
    blockers: itemsOf(row.text('blockers')),
    details: values.details,
  };
}
