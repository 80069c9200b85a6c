import { attempt } from 'es-toolkit';
import type { Priority } from '#features/tasks/tasks';
import { vocabulary } from '../../table/words.ts';
import { type ColumnDraft, detailsOf, type TaskDraft } from '../draft.ts';
import { Json } from '../json.ts';
import { ensureTaskCount, type Reading } from '../reading.ts';
import { type Row, rowsOf } from '../rows.ts';
import { type ImportedComment, MAX_IMPORT_TASKS, type Person } from '../shape.ts';
import { link, paragraphs } from '../text.ts';
import { personOf } from '../vocabulary.ts';
import { having, type TableReader } from './reader.ts';
import { scheduleOf } from './todoist-dates.ts';

const fieldOf = vocabulary({
  type: 'TYPE',
  content: 'CONTENT',
  description: 'DESCRIPTION',
  priority: 'PRIORITY',
  indent: 'INDENT',
  author: 'AUTHOR',
  responsible: 'RESPONSIBLE',
  date: 'DATE',
  zone: 'TIMEZONE',
  duration: 'DURATION',
  unit: 'DURATION_UNIT',
  deadline: 'DEADLINE',
  // A date's language shows in its words.
  form: 'DATE_LANG, DEADLINE_LANG, IS_COLLAPSED',
});
type Field = NonNullable<ReturnType<typeof fieldOf>>;

const typeOf = vocabulary({ task: 'task', section: 'section', note: 'note, project_note', meta: 'meta' });
const PRIORITIES: Partial<Record<number, Priority>> = { 1: 'high', 2: 'medium', 3: 'low', 4: 'medium' };
const LABEL = /(?:^|\s)@([^\s@]+)(?=\s|$)/g;

export const todoist: TableReader = {
  recognises: (headers) =>
    (['indent', 'form', 'responsible'] as const).some((field) =>
      having(fieldOf, 'type', 'content', field)(headers),
    ),
  canRead: having(fieldOf, 'content'),
  maxRows: 5 * MAX_IMPORT_TASKS,

  read(table, reading) {
    const columns: ColumnDraft[] = [];
    const tasks: TaskDraft[] = [];
    const projectNotes: string[] = [];
    let ancestors: { indent: number; id: string }[] = [];

    for (const row of rowsOf<Field>(table, fieldOf, ['date', 'deadline'], reading)) {
      const type = typeOf(row.text('type'));
      if (type === 'section') {
        columns.push({ name: row.text('content') });
        if (row.text('description')) projectNotes.push(`${row.text('content')}: ${row.text('description')}`);
        ancestors = [];
      } else if (type === 'note') {
        const task = tasks.at(-1);
        if (task) task.comments?.push(commentOf(row, reading));
        else projectNotes.push(commentOf(row, reading).body);
      } else if (type !== 'meta') {
        const indent = row.wholeNumber('indent') ?? 1;
        const id = String(tasks.length);
        while ((ancestors.at(-1)?.indent ?? -Infinity) >= indent) ancestors.pop();
        tasks.push({
          ...taskOf(row, reading),
          ids: [id],
          column: columns.at(-1)?.name,
          parent: ancestors.at(-1)?.id,
        });
        ancestors.push({ indent, id });
        ensureTaskCount(tasks.length);
      }
    }
    return [{ description: projectNotes.join('\n\n'), columns, tasks }];
  },
};

/** From "Ana (1234)". */
const userOf = (cell: string): Person | undefined => personOf(cell.replace(/ ?\(\d+\)$/, ''));

function taskOf(row: Row<Field>, reading: Reading): TaskDraft {
  const content = row.text('content');
  const values = reading.values(row.details(), row.text('zone'));
  const { dueDate: date, recurrence } = scheduleOf(row.text('date'), reading, values);
  const deadline = values.day('Deadline', row.text('deadline'));
  const duration = Number(row.text('duration')) ? `${row.text('duration')} ${row.text('unit')}` : '';
  values.details.push(...detailsOf({ Duration: duration }));
  const assignee = userOf(row.text('responsible'));
  return {
    title: content.replace(LABEL, '').trim() || content,
    description: row.text('description'),
    priority: PRIORITIES[row.wholeNumber('priority') ?? NaN] ?? values.priority(row.text('priority')),
    labels: Array.from(content.matchAll(LABEL), ([, name = '']) => name),
    assignees: assignee && [assignee],
    creator: userOf(row.text('author')),
    // Beside a deadline, the date says when the work is planned.
    startDate: deadline && date,
    dueDate: deadline ?? date,
    recurrence,
    comments: [],
    details: values.details,
  };
}

/** A note's attachment follows its text, as `[[file {…}]]`. */
function commentOf(row: Row<Field>, reading: Reading): ImportedComment {
  const content = row.text('content');
  const start = content.endsWith(']]') ? content.lastIndexOf('[[file') : -1;
  const file = new Json(
    start < 0 ? null : attempt((): unknown => JSON.parse(content.slice(start + 6, -2)))[1],
  );
  const url = file.text('file_url', 'url');
  return {
    body: url
      ? paragraphs(content.slice(0, start).trim(), link(file.text('file_name', 'title'), url))
      : content,
    author: userOf(row.text('author')),
    createdAt: reading.values([], row.text('zone')).instant('Date', row.text('date')),
  };
}
