import { stringify } from 'csv-stringify/sync';
import { chunk, difference, range } from 'es-toolkit';
import { found } from '#platform/errors';
import { type ExportedTask, PLAIN_FIELDS } from './document.ts';
import type { ProjectSnapshot } from './snapshot.ts';

/** Every export starts with these. The further parts of a long description follow, and then `LATER_HEADERS`. */
export const CSV_HEADERS = [
  'Number',
  'Title',
  'Status',
  'Column',
  'Priority',
  'Labels',
  'Assignee',
  'Assignee email',
  'Start date',
  'Due date',
  'Repeats',
  'Parent',
  'Blocked by',
  'Archived',
  'Creator',
  'Creator email',
  'Created',
  'Updated',
  'Completed',
  'Project',
  'Project key',
  'Description',
] as const;
export type CsvHeader = (typeof CSV_HEADERS)[number];

/** Columns of fields that earlier releases lacked. They come last, so that no other column moves. */
export const LATER_HEADERS = difference(
  PLAIN_FIELDS.flatMap(({ header }) => header ?? []),
  CSV_HEADERS,
);

export const descriptionHeader = (part: number): string =>
  part === 1 ? 'Description' : `Description ${part}`;

/** A cell of Excel's holds 32,767 UTF-16 units, and a character may take two. More would spill into further rows. */
const CELL_CHARACTERS = 16_000;

const NEEDS_GUARD = /^['\s=+\-@＝＋－＠]/;
/** A leading apostrophe keeps a spreadsheet from running a cell as a formula. `unguard` gives the text back exactly. */
const guard = (cell: string): string => (NEEDS_GUARD.test(cell) ? `'${cell}` : cell);
export const unguard = (cell: string): string =>
  cell.startsWith("'") && NEEDS_GUARD.test(cell.slice(1)) ? cell.slice(1) : cell;

/** A row for each task, in board order. */
export async function* csvOf(snapshot: ProjectSnapshot): AsyncGenerator<string> {
  const partCount = Math.max(1, Math.ceil((await snapshot.longestDescription()) / CELL_CHARACTERS));
  const furtherParts = range(1, partCount);
  // Without the byte order mark, Excel reads the file in the machine's code page.
  yield `\ufeff${linesOf([[...CSV_HEADERS, ...furtherParts.map((index) => descriptionHeader(index + 1)), ...LATER_HEADERS]])}`;

  for await (const tasks of snapshot.tasks()) {
    const rows = tasks.map((task) => {
      const parts = partsOf(task.description ?? '');
      const cells: Cells = { ...plainCellsOf(task), ...mappedCellsOf(task, snapshot), Description: parts[0] };
      return [
        ...CSV_HEADERS.map((header) => cells[header]),
        ...furtherParts.map((index) => parts[index]),
        ...LATER_HEADERS.map((header) => cells[header]),
      ];
    });
    yield linesOf(rows);
  }
}

const partsOf = (text: string): string[] =>
  text.length <= CELL_CHARACTERS
    ? [text]
    : chunk(Array.from(text), CELL_CHARACTERS).map((part) => part.join(''));

// Where Excel splits at semicolons or tabs, what follows one must not become a cell of its own either.
const linesOf = (rows: (string | undefined)[][]): string =>
  stringify(
    rows.map((cells) => cells.map((cell = '') => guard(cell))),
    { record_delimiter: 'windows', quoted_match: /[\r\n;\t]|\s$/ },
  );

type Cells = Partial<Record<string, string>>;

const plainCellsOf = (task: ExportedTask): Cells =>
  Object.fromEntries(
    PLAIN_FIELDS.flatMap(({ key, header }) =>
      header ? [[header, (task[key] as string | number | undefined)?.toString()]] : [],
    ),
  );

function mappedCellsOf(
  task: ExportedTask,
  { project, columns }: ProjectSnapshot,
): Partial<Record<CsvHeader, string>> {
  const column = found(columns[task.column]);
  // Not as identifiers: Excel would read MAR-1 as a day.
  const reference = (number: number): string => `#${number}`;
  return {
    Number: String(task.number),
    Title: task.title,
    Status: column.status,
    Column: column.name,
    Labels: task.labels
      ?.map((name) => (/[",\r\n]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name))
      .join(', '),
    Assignee: task.assignee?.name,
    'Assignee email': task.assignee?.email,
    Parent: task.parent === undefined ? undefined : reference(task.parent),
    'Blocked by': task.blockers?.map(reference).join(', '),
    Archived: task.archived ? 'yes' : 'no',
    Creator: task.creator?.name,
    'Creator email': task.creator?.email,
    Created: task.created_at,
    Updated: task.updated_at,
    Completed: task.completed_at,
    Project: project.name,
    'Project key': project.key,
  };
}
