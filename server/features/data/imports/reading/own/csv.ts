import { parse } from 'csv-parse/sync';
import { attempt, isEqual, memoize, range, uniqBy } from 'es-toolkit';
import { ensure } from '#platform/errors';
import {
  CSV_HEADERS,
  type CsvHeader,
  descriptionHeader,
  EXPORT_VERSION,
  exportDocument,
  LATER_HEADERS,
  PLAIN_FIELDS,
  unguard,
} from '#features/data/exports';
import { unreadable } from '../../refusals.ts';
import { ensureTaskCount } from '../reading.ts';
import { type Imported, MAX_IMPORT_TASKS } from '../shape.ts';
import { importedFrom } from './document.ts';

const DESCRIPTION = CSV_HEADERS.indexOf('Description');
const FLAGS: Partial<Record<string, boolean>> = { yes: true, no: false };

/** Gives nothing for a file that was edited out of the export's form, which is then read as any spreadsheet is. */
export function readOwnCsv(text: string, fallbackName: string): Imported | undefined {
  const headers = (text.split(/[\r\n]/, 1)[0] ?? '').split(',');
  // An earlier release wrote only some of these, or none.
  const later = LATER_HEADERS.filter((header) => headers.includes(header));
  const parts = range(2, Math.max(2, headers.length - later.length - DESCRIPTION + 1)).map(descriptionHeader);
  if (!isEqual(headers, [...CSV_HEADERS, ...parts, ...later])) return undefined;

  const [, records] = attempt(() =>
    parse(text, { from: 2, to: MAX_IMPORT_TASKS + 2, skip_empty_lines: true }),
  );
  ensure(records !== null || text.endsWith('\n'), () =>
    unreadable('is truncated: it ends in the middle of a row'),
  );
  if (!records) return undefined;
  ensureTaskCount(records.length);

  const { data } = exportDocument.safeParse(
    documentOf(headers, records, DESCRIPTION + 1 + parts.length, fallbackName),
  );
  return data && importedFrom(data);
}

const cellOf = (record: string[] | undefined, header: CsvHeader): string | undefined =>
  unguard(record?.[CSV_HEADERS.indexOf(header)] ?? '') || undefined;

/** What the JSON export would have said, for its schema to check. */
function documentOf(
  headers: string[],
  records: string[][],
  descriptionEnd: number,
  fallbackName: string,
): unknown {
  const plainValuesIn = (record: string[]): object =>
    Object.fromEntries(
      PLAIN_FIELDS.map(({ key, header = '', fromCell = String }) => {
        const cell = unguard(record[headers.indexOf(header)] ?? '');
        return [key, cell === '' ? undefined : fromCell(cell)];
      }),
    );
  const columnKey = (record: string[]): string => `${cellOf(record, 'Status')} ${cellOf(record, 'Column')}`;
  const firstOfEachColumn = uniqBy(records, columnKey);
  const columnIndexes = new Map(firstOfEachColumn.map((record, index) => [columnKey(record), index]));
  const labelsIn = memoize((cell: string) => attempt(() => parse(cell, { ltrim: true }).flat())[1]);

  return {
    format: 'taskflow',
    version: EXPORT_VERSION,
    project: { name: cellOf(records[0], 'Project') ?? fallbackName, key: cellOf(records[0], 'Project key') },
    columns: firstOfEachColumn.map((record) => ({
      name: cellOf(record, 'Column'),
      status: cellOf(record, 'Status'),
    })),
    labels: [],
    views: [],
    tasks: records.map((record) => {
      const cell = (header: CsvHeader): string | undefined => cellOf(record, header);
      const person = (role: 'Assignee' | 'Creator'): object | undefined =>
        (cell(role) ?? cell(`${role} email`))
          ? { name: cell(role), email: cell(`${role} email`) }
          : undefined;
      const [labels, parent] = [cell('Labels'), cell('Parent')];
      return {
        number: Number(cell('Number')),
        title: cell('Title'),
        description: record.slice(DESCRIPTION, descriptionEnd).map(unguard).join('') || undefined,
        column: columnIndexes.get(columnKey(record)),
        ...plainValuesIn(record),
        labels: labels && labelsIn(labels),
        assignee: person('Assignee'),
        creator: person('Creator'),
        created_at: cell('Created'),
        updated_at: cell('Updated'),
        completed_at: cell('Completed'),
        archived: FLAGS[cell('Archived') ?? 'no'] ?? cell('Archived'),
        parent: parent && numberIn(parent),
        blockers: cell('Blocked by')?.split(',').map(numberIn),
      };
    }),
  };
}

const numberIn = (reference: string): number => Number(reference.replace('#', ''));
