import { colorOf } from '../colors.ts';
import { type Detail, detailsOf, inBoardOrder, type ProjectDraft, type TaskDraft } from '../draft.ts';
import { byId, type Json } from '../json.ts';
import { ensureTaskCount, type Reading, type Values } from '../reading.ts';
import type { ImportedAttachment, Person } from '../shape.ts';
import { personOf } from '../vocabulary.ts';
import { REMINDERS } from '../warnings.ts';
import type { JsonReader } from './reader.ts';

const CHILDREN = ['lists', 'projects', 'child_projects'];
const MAPPED_RELATIONS = ['parenttask', 'subtask', 'blocked', 'blocking'];
const DAY_SECONDS = 86_400;
const MONTHLY = 1;
const FROM_COMPLETION = 2;

/** The paths and sizes of the files in the zip, by their ids. */
type Files = Map<string, { path: string; size: number }>;

export const vikunja: JsonReader = {
  recognises: (json) =>
    json
      .list()
      .some((item) => item.has('title') && ['tasks', 'buckets', ...CHILDREN].some((key) => item.has(key))),

  read(json, reading, sizes = new Map<string, number>()) {
    const files: Files = new Map();
    for (const [path, size] of sizes) {
      const id = /(?:^|\/)files\/([^/]+)$/.exec(path)?.[1];
      if (id) files.set(id, { path, size });
      if (path.endsWith('filters.json') && size > 'null\n'.length)
        reading.warnings.add('Saved filters were left out');
    }
    const projects = projectsOf(json);
    ensureTaskCount(projects.reduce((count, project) => count + project.list('tasks').length, 0));
    return projects.map((project) => projectOf(project, files, reading));
  },
};

/** Older files nest projects in each other, and the oldest in namespaces, which hold no tasks. */
function projectsOf(json: Json): Json[] {
  const projects: Json[] = [];
  const waiting = json.list().reverse();
  for (let item = waiting.pop(); item; item = waiting.pop()) {
    if (!item.has('lists') && !item.has('projects')) projects.push(item);
    for (const child of item.list(...CHILDREN).reverse()) waiting.push(child);
  }
  return projects;
}

function projectOf(project: Json, files: Files, reading: Reading): ProjectDraft {
  // The kind is a number in some releases.
  const board = project.list('views').find((view) => ['kanban', '3'].includes(view.word('view_kind')));
  const onBoard = (key: string): Json[] =>
    project
      .list(key)
      .filter((item) => !board || [0, board.number('id')].includes(item.number('project_view_id')));
  const byTask = (key: string): Map<string, Json> =>
    new Map(onBoard(key).map((item) => [item.text('task_id'), item]));
  const buckets = byId(onBoard('buckets').sort((a, b) => a.number('position') - b.number('position')));
  const [places, positions] = [byTask('task_buckets'), byTask('positions')];
  const bucketIdOf = (task: Json): string => (places.get(task.text('id')) ?? task).text('bucket_id');
  const doneId = (board ?? project).text('done_bucket_id');

  const tasks = inBoardOrder(project.list('tasks'), bucketIdOf, (task) =>
    (positions.get(task.text('id')) ?? task).number('kanban_position', 'position'),
  );
  const parents = new Map(
    tasks.flatMap((task) => related(task, 'subtask').map((child) => [child, task.text('id')] as const)),
  );
  if (project.flag('is_archived'))
    reading.warnings.add('Projects that were archived are open again', project.text('title'));

  return {
    name: project.text('title'),
    description: project.text('description'),
    columns: [...buckets].map(([id, bucket]) => ({
      name: bucket.text('title'),
      stage: id === doneId || bucket.flag('is_done_bucket') ? 'done' : undefined,
      wipLimit: bucket.number('limit'),
    })),
    labels: tasks
      .flatMap((task) => task.list('labels'))
      .map((label) => ({ name: label.text('title'), color: colorOf(label.text('hex_color')) })),
    tasks: tasks.map((task) => ({
      ...taskOf(task, files, reading),
      column: buckets.get(bucketIdOf(task))?.text('title'),
      parent: related(task, 'parenttask')[0] ?? parents.get(task.text('id')),
    })),
  };
}

const related = (task: Json, kind: string): string[] =>
  task
    .at('related_tasks')
    .list(kind)
    .map((other) => other.text('id'));

const userOf = (user: Json): Person | undefined =>
  personOf(user.text('name', 'username'), user.text('email'));

function taskOf(task: Json, files: Files, reading: Reading): TaskDraft {
  const relations = task.at('related_tasks');
  const values = reading.values(
    relations.keys
      .filter((kind) => !MAPPED_RELATIONS.includes(kind))
      .flatMap((kind) =>
        relations.list(kind).map((other): Detail => [`Relation (${kind})`, other.text('title')]),
      ),
  );
  const due = values.dayOfInstant('Due', task.text('due_date'));
  const end = values.dayOfInstant('End', task.text('end_date'));
  const progress = Math.round(task.number('percent_done') * 100);
  values.details.push(...detailsOf({ End: (due && end) ?? '', Progress: progress ? `${progress}%` : '' }));
  reading.warnings.count(REMINDERS, task.list('reminders', 'reminder_dates').length);
  const priority = task.number('priority');

  return {
    ids: [task.text('id')],
    title: task.text('title'),
    description: task.text('description'),
    stage: task.flag('done') ? 'done' : undefined,
    priority: priority >= 3 ? 'high' : priority === 1 ? 'low' : undefined,
    labels: task.list('labels').map((label) => label.text('title')),
    assignees: task.list('assignees').flatMap((user) => userOf(user) ?? []),
    creator: userOf(task.at('created_by')),
    createdAt: values.instant('Created', task.text('created')),
    completedAt: values.instant('Completed', task.text('done_at')),
    startDate: values.dayOfInstant('Start', task.text('start_date')),
    dueDate: due ?? end,
    recurrence: recurrenceOf(task, values),
    blockers: related(task, 'blocked'),
    blocks: related(task, 'blocking'),
    comments: task.list('comments').map((comment) => ({
      body: comment.text('comment'),
      author: userOf(comment.at('author')),
      createdAt: values.instant('Comment', comment.text('created')),
    })),
    attachments: task
      .list('attachments')
      .flatMap((each) => attachmentOf(each.at('file'), files, reading) ?? []),
    details: values.details,
  };
}

function recurrenceOf(task: Json, values: Values): string | undefined {
  const mode = task.number('repeat_mode');
  const days = task.number('repeat_after') / DAY_SECONDS;
  if (mode === MONTHLY) return 'FREQ=MONTHLY';
  if (days <= 0) return undefined;
  if (mode === FROM_COMPLETION) values.details.push(['Repeat', 'counted from completion']);
  if (!Number.isInteger(days)) return values.recurrence(`every ${Number((days * 24).toFixed(2))} hours`);
  return values.recurrence(days % 7 === 0 ? `every ${days / 7} weeks` : `every ${days} days`);
}

function attachmentOf(file: Json, files: Files, { warnings }: Reading): ImportedAttachment | undefined {
  const stored = files.get(file.text('id'));
  // Each is stored once, so that the import is no larger than the zip unpacked.
  files.delete(file.text('id'));
  if (!stored) warnings.add('Attachments that are missing from the file were left out', file.text('name'));
  return stored && { name: file.text('name'), ...stored };
}
