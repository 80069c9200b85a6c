import { parse } from 'csv-parse/sync';
import { attempt, isEqual, memoize, uniqBy } from 'es-toolkit';
import { ensure } from '#platform/errors';
import { unreadable } from '../../refusals.ts';
import {
  CSV_HEADERS,
  type CsvHeader,
  descriptionHeader,
  EXPORT_VERSION,
  exportDocument,
  unguard,
} from '#features/data/exports';
import { ensureTaskCount } from '../reading.ts';
import { type Imported, MAX_IMPORT_TASKS } from '../shape.ts';
import { importedFrom } from './document.ts';

const DESCRIPTION = CSV_HEADERS.indexOf('Description');
const FLAGS: Partial<Record<string, boolean>> = { yes: true, no: false };

/** Gives nothing for a file that was edited out of the export's form, which is then read as any spreadsheet is. */
export function readOwnCsv(text: string, fallbackName: string): Imported | undefined {
  const headers = (text.split(/[\r\n]/, 1)[0] ?? '').split(',');
  const furtherHeaders = headers.slice(CSV_HEADERS.length).map((_, index) => descriptionHeader(index + 2));
  if (!isEqual(headers, [...CSV_HEADERS, ...furtherHeaders])) return undefined;

  const [, records] = attempt(() =>
    parse(text, { from: 2, to: MAX_IMPORT_TASKS + 2, skip_empty_lines: true }),
  );
  ensure(records !== null || text.endsWith('\n'), () =>
    unreadable('is truncated: it ends in the middle of a row'),
  );
  if (!records) return undefined;
  ensureTaskCount(records.length);

  const { data } = exportDocument.safeParse(documentOf(records, fallbackName));
  return data && importedFrom(data);
}

const cellOf = (record: string[] | undefined, header: CsvHeader): string | undefined =>
  unguard(record?.[CSV_HEADERS.indexOf(header)] ?? '') || undefined;

/** What the JSON export would have said, for its schema to check. */
function documentOf(records: string[][], fallbackName: string): unknown {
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
        description: record.slice(DESCRIPTION).map(unguard).join('') || undefined,
        column: columnIndexes.get(columnKey(record)),
        priority: cell('Priority'),
        labels: labels && labelsIn(labels),
        assignee: person('Assignee'),
        creator: person('Creator'),
        start_date: cell('Start date'),
        due_date: cell('Due date'),
        created_at: cell('Created'),
        updated_at: cell('Updated'),
        completed_at: cell('Completed'),
        archived: FLAGS[cell('Archived') ?? 'no'] ?? cell('Archived'),
        recurrence: cell('Repeats'),
        parent: parent && numberIn(parent),
        blockers: cell('Blocked by')?.split(',').map(numberIn),
      };
    }),
  };
}

const numberIn = (reference: string): number => Number(reference.replace('#', ''));
