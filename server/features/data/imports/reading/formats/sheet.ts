import { SHARED_CHOICES, type SheetField } from '#common/imports';
import { ensure, invalid } from '#platform/errors';
import { unreadable } from '../../refusals.ts';
import type { Table } from '../../table/read-table.ts';
import { vocabulary } from '../../table/words.ts';
import type { ProjectDraft, Stage, TaskDraft } from '../draft.ts';
import { USUAL_NAMES } from '../finish/columns.ts';
import { isBlank, type Reading, type Values } from '../reading.ts';
import { type Row, rowsOf, seemsCutOff, UNUSED } from '../rows.ts';
import type { Mapping, Person, Sheet } from '../shape.ts';
import { itemsOf, shortened } from '../text.ts';
import { flagOf, peopleOf, personOf, stageOf } from '../vocabulary.ts';
import { distinctHeaders, matchHeaders } from './sheet-headers.ts';

const SAMPLE_ROWS = 5;
const usualStage = vocabulary(USUAL_NAMES);

/** Any spreadsheet. Unlike an export's, its columns can be remapped, so it also tells how they were read. */
export function readSheet(source: Table, reading: Reading): { project: ProjectDraft; sheet: Sheet } {
  const headers = distinctHeaders(source.headers);
  const table = { ...source, headers, rows: source.rows.map(withoutFormulaGuards) };
  const fields = matchHeaders(source.headers, headers, reading.options.mapping);
  if (!fields.includes('title')) chooseTitle(table, fields, reading);
  keepSurplus(fields, headers, reading);

  for (const row of table.above)
    reading.warnings.add('Lines above the header were left out', row.filter(Boolean).join(' '));
  if (seemsCutOff(table))
    reading.warnings.add('The last row is shorter than the others, so the file may be truncated');
  // Ids only serve to link the rows.
  if (fields.includes('id'))
    reading.warnings.add('Tasks get new numbers, in place of those in', headers[fields.indexOf('id')]);

  const fieldOf = (_: string, index: number): SheetField | typeof UNUSED | undefined => {
    const field = fields[index];
    return field === 'skip' ? UNUSED : field === 'extra' ? undefined : field;
  };
  const rows = rowsOf<SheetField>(table, fieldOf, ['due', 'start', 'created', 'completed'], reading);
  return {
    project: {
      columnsAreStatuses: fields.includes('status'),
      tasks: rows.map((row) => taskOf(row, reading)),
    },
    sheet: {
      headers,
      mapping: Object.fromEntries(headers.map((header, index) => [header, fields[index] ?? 'extra'])),
      sampleRows: table.rows
        .slice(0, SAMPLE_ROWS)
        .map((row) => headers.map((_, index) => shortened(row[index] ?? '', 200))),
    },
  };
}

/** Exports put an apostrophe before text that a spreadsheet would run as a formula. */
const withoutFormulaGuards = (row: string[]): string[] =>
  row.some((cell) => cell.startsWith("'")) ? row.map((cell) => cell.replace(/^'(?='*[=+\-@\t])/, '')) : row;

/** Falls back on the first column of text, as long as something shows that the file is a list of tasks. */
function chooseTitle(
  { headers, rows }: Table,
  fields: Mapping[string][],
  { options, warnings }: Reading,
): void {
  const isFree = (index: number): boolean => !Object.hasOwn(options.mapping ?? {}, headers[index] ?? '');
  const hasText = (index: number): boolean =>
    rows.slice(0, 100).some((row) => /\p{L}/u.test(row[index] ?? ''));
  const index = [
    fields.findIndex((field, at) => field === 'description' && isFree(at)),
    fields.findIndex((field, at) => field === 'extra' && isFree(at) && hasText(at)),
  ].find((found) => found >= 0);
  // Any text may have a line that says "Notes" or "Labels".
  const isTable = rows.slice(0, 100).some((row) => row.filter(Boolean).length > 1);
  const isTaskList =
    options.format === 'csv' ||
    options.mapping !== undefined ||
    (isTable && fields.some((field) => field !== 'extra' && field !== 'id'));

  ensure(index !== undefined && isTaskList, () =>
    options.mapping
      ? invalid({ mapping: 'must name the column that holds the titles' })
      : unreadable(
          `is in no known format: no column is called "Title" or the like in "${shortened(headers.join(', '), 100)}"`,
        ),
  );
  fields[index] = 'title';
  warnings.add('No column is called "Title", so the titles are taken from', headers[index]);
}

/** A second column that is mapped to a field with one value would otherwise be lost. */
function keepSurplus(fields: Mapping[string][], headers: string[], { warnings }: Reading): void {
  const seen = new Set<string>();
  fields.forEach((field, index) => {
    if (seen.has(field)) {
      fields[index] = 'extra';
      warnings.add('Columns whose field has a column already are kept in the description', headers[index]);
    }
    if (!SHARED_CHOICES.includes(field)) seen.add(field);
  });
}

function taskOf(row: Row<SheetField>, reading: Reading): TaskDraft {
  const values = reading.values(row.details());
  const [completed, archived, repeat] = [row.text('completed'), row.text('archived'), row.text('recurrence')];
  // "Done" may hold a tick, a word or a date.
  const isDone =
    flagOf(completed) ??
    (/^\D+$/.test(completed) && stageOf(completed) ? stageOf(completed) === 'done' : undefined);
  const completedAt = isDone === undefined ? values.instant('Completed', completed) : undefined;
  const { column, stage } = placeOf(row, values, isDone ?? completedAt !== undefined);
  return {
    ids: [row.text('id')],
    title: row.text('title'),
    description: row.all('description').join('\n\n'),
    column,
    stage,
    archived: flagOf(archived) ?? values.instant('Archived', archived) !== undefined,
    priority: values.priority(row.text('priority')),
    labels: row.all('labels').flatMap((cell) => itemsOf(cell)),
    assignees: assigneesOf(row.all('assignee')),
    creator: personOf(row.text('creator')),
    createdAt: values.instant('Created', row.text('created')),
    completedAt,
    startDate: values.day('Start', row.text('start')),
    dueDate: values.day('Due', row.text('due')),
    recurrence: flagOf(repeat) === false ? undefined : values.recurrence(repeat),
    parent: row.text('parent'),
    blockers: row.all('blockers').flatMap((cell) => itemsOf(cell)),
    details: values.details,
  };
}

function placeOf(row: Row<SheetField>, values: Values, isDone: boolean): { column: string; stage?: Stage } {
  const [status, column] = [row.text('status'), row.text('column')];
  const ticked = flagOf(status);
  const stated = ticked === undefined ? stageOf(status) : ticked ? 'done' : 'todo';
  const stage = isDone && stated !== 'cancelled' ? 'done' : stated;
  if (column || ticked !== undefined || isBlank(status)) {
    if (column && !isBlank(status) && ticked === undefined && !usualStage(status))
      values.details.push(['Status', status]);
    return { column, stage };
  }
  // `in_progress` and "IN PROGRESS" are one column, with the name that a new project gives it.
  const usual = usualStage(status);
  return { column: usual ? USUAL_NAMES[usual] : status, stage };
}

/** A name in one column and an email in the next are one person. "Doe, Jane" is too. */
function assigneesOf(cells: string[]): Person[] {
  if (cells.length === 0) return [];
  const people = cells.flatMap((cell) =>
    isBlank(cell)
      ? []
      : itemsOf(cell, /@[^@]*@/.test(cell) ? /[,;\n]/ : /[;\n]/).flatMap((text) => peopleOf(text)),
  );
  const [first, second] = people;
  const isOne = cells.length === 2 && people.length === 2 && !first?.email !== !second?.email;
  return isOne ? [{ name: first?.name ?? second?.name, email: first?.email ?? second?.email }] : people;
}
