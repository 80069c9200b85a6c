import { readdirSync, readFileSync } from 'node:fs';
import { pick } from 'es-toolkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold } from '#platform/text/search';
import {
  contentsOf,
  editTask,
  fetchExport,
  makeAttachment,
  makeBoard,
  makeImport,
  moveTask,
  send,
  setMember,
  startApp,
  tryImport,
} from '#harness';

const app = await startApp();
const ana = await app.person('Ana');

const AWKWARD = [
  '=1+1',
  "'",
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r\n',
  ' ',
  '- [ ] ',
  '@ana ',
  '#1',
  '<b>',
  '\\',
  'Done',
  '03/04/2027',
  'é',
  '会',
  '🌱',
];
const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })),
  maxLength: 6,
});
const name = text.filter((value) => value.trim() !== '');
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const few = (arbitrary, maxLength = 2) => fc.array(arbitrary, { maxLength });

/** The numbers pick among what exists by then. */
const task = fc.record({
  title: name,
  description: maybe(text.filter(Boolean)),
  priority: fc.constantFrom('low', 'medium', 'high'),
  start_date: maybe(fc.constant('2090-01-02')),
  due_date: maybe(fc.constantFrom('2090-01-31', '2090-03-04')),
  recurrence: maybe(fc.constantFrom('FREQ=MONTHLY', 'FREQ=WEEKLY;BYDAY=MO,FR')),
  assignee_id: maybe(fc.constant(ana.id)),
  column: fc.nat(),
  labels: few(fc.nat()),
  parent: maybe(fc.nat()),
  blockers: few(fc.nat()),
  comments: few(name),
  files: fc.oneof(
    { arbitrary: fc.constant([]), weight: 9 },
    { arbitrary: few(fc.tuple(name, fc.uint8Array())), weight: 1 },
  ),
  fate: fc.constantFrom('stays', 'stays', 'moved', 'archived', 'deleted'),
});
const project = fc.record({
  name,
  description: maybe(name),
  columns: few(
    fc.record({
      name,
      status: fc.constantFrom('todo', 'in_progress', 'done'),
      wip_limit: maybe(fc.integer({ min: 1, max: 9 })),
    }),
  ),
  labels: fc.uniqueArray(name, { maxLength: 3, selector: (label) => fold(label.trim()) }),
  views: few(name),
  tasks: fc.array(task, { maxLength: 6 }),
});

const among = (rows, index) => (index === undefined ? undefined : rows[index % rows.length]);
const someOf = (rows, indexes) => [...new Set(indexes.flatMap((index) => among(rows, index)?.id ?? []))];

async function build(plan) {
  const board = await makeBoard(ana, [], pick(plan, ['name', 'description']));
  const add = (kind, fields) => send(ana, 'POST', `${board.path}/${kind}`, fields);
  const [columns, labels, tasks] = [[board.todo, board.doing, board.done], [], []];
  for (const column of plan.columns) columns.push(await add('columns', column));
  for (const label of plan.labels) labels.push(await add('labels', { name: label }));
  for (const view of plan.views) {
    const byLabel = labels.length > 0 ? `&label=${labels.map(({ id }) => id).join()}` : '';
    await add('views', {
      name: view,
      layout: 'board',
      query: `due=week&assignee=${ana.id}${byLabel}`,
      shared: true,
    });
  }

  for (const { column, parent, blockers, comments, files, ...fields } of plan.tasks) {
    const links = {
      column_id: among(columns, column).id,
      label_ids: someOf(labels, fields.labels),
      parent_id: among(tasks, parent)?.id,
    };
    const made = await add('tasks', { ...fields, ...links });
    for (const id of someOf(tasks, blockers)) await send(ana, 'PUT', `/tasks/${made.id}/blockers/${id}`);
    for (const body of comments) await send(ana, 'POST', `/tasks/${made.id}/comments`, { body });
    for (const [fileName, bytes] of files) await makeAttachment(ana, made, fileName, Buffer.from(bytes));
    tasks.push(made);
  }
  for (const [index, { fate, column }] of plan.tasks.entries()) {
    if (fate === 'moved') await moveTask(ana, tasks[index], among(columns, column + 1));
    if (fate === 'archived') await editTask(ana, tasks[index], { archived: true });
    if (fate === 'deleted') await send(ana, 'DELETE', `/tasks/${tasks[index].id}`);
  }
  return board;
}

async function throughExport(original, format) {
  const report = await makeImport(ana, (await fetchExport(ana, original, format)).bytes);
  expect(report).toMatchObject({ format: 'taskflow', warnings: [] });
  return contentsOf(ana, report);
}

/** What a CSV holds: the tasks, and the columns that have any. */
const asInCsv = ({ name, key, columns, tasks }) => ({
  ...(tasks.length > 0 && { name, key }),
  columns: columns
    .filter((column) => column.tasks.length > 0)
    .map((column) => pick(column, ['name', 'status', 'tasks'])),
  tasks: tasks.map(({ comments, attachments, ...fields }) => fields),
});

it('makes the same project again from its JSON, and the same tasks from its CSV', async () => {
  const property = fc.asyncProperty(project, async (plan) => {
    const board = await build(plan);
    const original = await contentsOf(ana, board);

    expect(await throughExport(board, 'json')).toEqual(original);
    expect(asInCsv(await throughExport(board, 'csv'))).toEqual(asInCsv(original));
  });
  await fc.assert(property, { seed: 20270312, numRuns: 15, endOnFailure: true });
});

const fixtures = new URL('reading/fixtures/', import.meta.url);

it.each(readdirSync(fixtures))(
  'stores all that it reports of %s, and loses none of it in an export',
  async (file) => {
    const { projects, counts } = await makeImport(ana, readFileSync(new URL(file, fixtures)), {
      date_order: 'dmy',
    });

    const tasks = [];
    for (const imported of projects) {
      const contents = await contentsOf(ana, imported);
      const copy = await makeImport(ana, (await fetchExport(ana, imported)).bytes);
      expect(await contentsOf(ana, copy)).toEqual(contents);
      tasks.push(...contents.tasks);
    }
    expect(counts).toMatchObject({
      tasks: tasks.length,
      subtasks: tasks.filter(({ parent }) => parent).length,
      comments: tasks.flatMap(({ comments }) => comments).length,
      attachments: tasks.flatMap(({ attachments }) => attachments).length,
    });
  },
);

it("keeps a teammate's tasks, comments, mentions and files in a project that they are a member of", async () => {
  const ben = await app.person('Ben');
  const [board, copy] = [await makeBoard(ana), await makeBoard(ana)];
  for (const each of [board, copy]) await setMember(ana, each, ben, 'editor');
  const dig = await send(ben, 'POST', `${board.path}/tasks`, { title: 'Dig', assignee_id: ben.id });
  const { id } = await send(ben, 'POST', `/tasks/${dig.id}/comments`, { body: 'Soon' });
  await send(ben, 'PATCH', `/comments/${id}`, { body: 'Done, @ana' });
  await send(ana, 'POST', `/tasks/${dig.id}/comments`, { body: 'Thanks, @ben' });
  await makeAttachment(ben, dig);
  const inbox = await send(ben, 'GET', '/notifications');

  await makeImport(ana, (await fetchExport(ana, board)).bytes, { project_id: copy.id });

  const { tasks } = await contentsOf(ana, copy);
  expect(tasks).toEqual((await contentsOf(ana, board)).tasks);
  expect(tasks[0].comments.flatMap(({ mentions }) => mentions.map(({ userId }) => userId)).sort()).toEqual(
    [ana.id, ben.id].sort(),
  );
  expect(await send(ben, 'GET', '/notifications')).toEqual(inbox);
});

it('imports a damaged export or names the cause, and never fails on one', async () => {
  const board = await makeBoard(ana);
  const label = await send(ana, 'POST', `${board.path}/labels`, { name: 'Soil' });
  const dig = await board.addTask({
    due_date: '2090-01-31',
    recurrence: 'FREQ=MONTHLY',
    label_ids: [label.id],
  });
  await send(ana, 'PUT', `/tasks/${(await board.addTask({ parent_id: dig.id })).id}/blockers/${dig.id}`);
  await send(ana, 'POST', `/tasks/${dig.id}/comments`, { body: 'Now, @ana' });
  const files = [await fetchExport(ana, board), await fetchExport(ana, board, 'csv')].map(({ bytes }) =>
    bytes.toString(),
  );
  const splinter = fc.constantFrom(
    '',
    '0',
    '9',
    '-',
    '"',
    ',',
    '\n',
    '\0',
    '\\u0000',
    '\\ud800',
    'null',
    '{',
    '99999999999',
  );

  const property = fc.asyncProperty(
    fc.constantFrom(...files),
    fc.nat(),
    fc.nat(3),
    splinter,
    fc.boolean(),
    async (file, place, length, text, isCut) => {
      const at = place % file.length;
      const { status, body } = await tryImport(
        ana,
        file.slice(0, at) + (isCut ? '' : text + file.slice(at + length)),
      );
      if (status !== 201)
        expect([status, Object.keys(body.fields)]).toEqual([
          400,
          [expect.stringMatching(/^(file|date_order)$/)],
        ]);
    },
  );
  await fc.assert(property, { seed: 20270312, numRuns: 80, endOnFailure: true });
});

it('goes on with a series and with the numbers where the original would', async () => {
  const board = await makeBoard(ana);
  const january = await board.addTask({ due_date: '2090-01-31', recurrence: 'FREQ=MONTHLY' });
  await editTask(ana, january, { status: 'done' });
  await send(ana, 'DELETE', `/tasks/${(await board.addTask({})).id}`);

  const copy = await makeImport(ana, (await fetchExport(ana, board)).bytes);

  const { tasks } = await send(ana, 'GET', `/projects/${copy.id}`);
  for (const each of tasks) for (const status of ['todo', 'done']) await editTask(ana, each, { status });
  expect((await contentsOf(ana, copy)).tasks.map(({ number, dueDate }) => [number, dueDate])).toEqual([
    [1, '2090-01-31'],
    [2, '2090-02-28'],
    [4, '2090-03-31'],
  ]);
});

it('keeps a description that is too long for one cell', async () => {
  const board = await makeBoard(ana);
  const description = '🌱 =\n'.repeat(8500);
  await board.addTask({ description });

  expect((await throughExport(board, 'csv')).tasks).toMatchObject([{ description }]);
});

it('still reads a CSV that a spreadsheet program has saved again in its own way', async () => {
  const board = await makeBoard(ana);
  await board.addTask({ title: '=Dig', due_date: '2090-03-24', priority: 'high', status: 'in_progress' });
  const exported = (await fetchExport(ana, board, 'csv')).bytes.toString();

  for (const separator of [',', ';']) {
    const saved = exported.replace('2090-03-24', '24.03.2090').replaceAll(',', separator);
    expect((await contentsOf(ana, await makeImport(ana, saved))).tasks).toMatchObject([
      { title: '=Dig', dueDate: '2090-03-24', priority: 'HIGH', status: 'IN_PROGRESS' },
    ]);
  }
});
