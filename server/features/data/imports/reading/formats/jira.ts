import { type Detail, type Stage, type TaskDraft } from '../draft.ts';
import { jiraToMarkdown } from '../markup/jira.ts';
import type { Reading, Values } from '../reading.ts';
import { type Row, rowsByProject, rowsOf } from '../rows.ts';
import type { ImportedComment } from '../shape.ts';
import { itemsOf, link } from '../text.ts';
import { peopleOf, personOf, stageOf } from '../vocabulary.ts';
import { type JiraField, jiraFieldOf, withoutCustomField } from './jira-headers.ts';
import { having, type TableReader } from './reader.ts';

export const jira: TableReader = {
  recognises: (headers) =>
    having(jiraFieldOf, 'title', 'key')(headers) || having(jiraFieldOf, 'title', 'id')(headers),
  canRead: having(jiraFieldOf, 'title'),

  read(table, reading) {
    const rows = rowsOf<JiraField>(table, jiraFieldOf, ['created', 'resolved', 'due', 'start'], reading);
    return rowsByProject(rows, 'project').map((issues) => ({
      name: issues[0]?.text('project'),
      description: jiraToMarkdown(issues[0]?.text('about') ?? ''),
      columnsAreStatuses: true,
      tasks: issues.map((row) => taskOf(row, reading)),
    }));
  },
};

function taskOf(row: Row<JiraField>, reading: Reading): TaskDraft {
  const key = row.text('key');
  const values = reading.values(row.details().map(([name, value]) => [withoutCustomField(name), value]));
  const attachments = row.all('attachment');
  reading.warnings.count(
    'Attachments that the file does not hold, which are links in the description',
    attachments.length,
  );
  values.details.push(...attachments.map(attachmentOf));
  if (key) values.details.push(['Jira key', key]);

  return {
    ids: [key, row.text('id')],
    title: row.text('title'),
    description: jiraToMarkdown(row.text('description')),
    ...placeOf(row, values),
    priority: values.priority(row.text('priority')),
    labels: row.all('labels').flatMap((cell) => itemsOf(cell)),
    assignees: peopleOf(row.text('assignee')),
    creator: personOf(row.text('reporter')),
    createdAt: values.instant('Created', row.text('created')),
    completedAt: values.instant('Resolved', row.text('resolved')),
    startDate: values.day('Start', row.text('start')),
    dueDate: values.day('Due', row.text('due')),
    parent: row.text('parentKey') || row.text('parent'),
    blockers: row.all('blockers'),
    blocks: row.all('blocks'),
    comments: row.all('comment').map((cell) => commentOf(cell, reading, values)),
    details: values.details,
  };
}

function placeOf(row: Row<JiraField>, values: Values): { column: string; stage?: Stage } {
  const [status, resolution] = [row.text('status'), row.text('resolution')];
  const outcome = stageOf(resolution);
  const stage =
    stageOf(row.text('category')) ??
    stageOf(status) ??
    (outcome || row.text('resolved') ? 'done' : undefined);
  // "Won't Do" is a resolution, which an issue has while its status says "Done".
  if (stage === 'done' && outcome === 'cancelled' && stageOf(status) !== 'cancelled') {
    return { column: resolution, stage: outcome };
  }
  if (resolution && !outcome && stage === 'done') values.details.push(['Resolution', resolution]);
  return { column: status, stage };
}

/** `date;account;body`, or only a body. */
function commentOf(cell: string, reading: Reading, values: Values): ImportedComment {
  const [head = '', date = '', account = ''] = /^([^;\n]{6,40});([^;\n]{0,200});/.exec(cell) ?? [];
  if (!reading.date(date)) return { body: jiraToMarkdown(cell) };
  // Jira Cloud gives an id, which tells nobody who wrote it.
  const isId = /^\w+:[\w:-]+$|^[\da-f]{24}$/.test(account);
  if (isId) reading.warnings.count('Comments whose author the file gives only as an account id');
  return {
    body: jiraToMarkdown(cell.slice(head.length)),
    author: isId ? undefined : personOf(account),
    createdAt: values.instant('Comment', date),
  };
}

/** `date;account;name;address` */
function attachmentOf(cell: string): Detail {
  const [, , ...rest] = cell.split(';');
  const url = rest.pop();
  return ['Attachment', url ? link(rest.join(';'), url) : cell];
}
