import { CsvError, type Info, type Options, parse } from 'csv-parse/sync';
import { codeOf } from '../errors.ts';
import { unreadable } from '../files/refusals.ts';
import { type Body, type Grid, MAX_WIDTH, TOP_ROWS } from './grid.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const TOP_BYTES = 2 ** 19;

const LENIENT = {
  record_delimiter: '\n',
  ltrim: true,
  relax_quotes: true,
  relax_column_count: true,
  skip_empty_lines: true,
  skip_records_with_empty_values: true,
  ignore_last_delimiters: MAX_WIDTH,
} satisfies Options;

/** The text as each separator would split it. */
export function csvGrids(text: string): Grid[] {
  // Excel's own first line, which names the separator, is no row.
  const bytes = Buffer.from(text.replace(/\r\n?/g, '\n').replace(/^"?sep=.*/i, ''));
  return DELIMITERS.map((delimiter) => {
    const options = { ...LENIENT, delimiter };
    const top = withInfo(bytes.subarray(0, TOP_BYTES), { ...options, to: TOP_ROWS });
    return {
      top: top.map(({ record }) => trimmed(record)),
      below: (header, limit) =>
        bodyOf(bytes, top[header - 1]?.info.bytes ?? 0, { ...options, to: limit + 2 }),
    };
  });
}

/** Parses from the header on, as the parser is slow on rows that are not as wide as its first. */
function bodyOf(bytes: Buffer, headerStart: number, options: Options): Body {
  const table = bytes.subarray(headerStart);
  const linesAbove = bytes.toString('utf8', 0, headerStart).split('\n').length - 1;
  let lines: number[] | undefined;
  try {
    return {
      rows: parse(table, options).slice(1).map(trimmed),
      lineOf: (row) =>
        linesAbove + ((lines ??= withInfo(table, options).map(({ info }) => info.lines))[row + 1] ?? 0),
      endsAbruptly: bytes.at(-1) !== 0x0a,
    };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (codeOf(error) !== 'CSV_QUOTE_NOT_CLOSED') throw unreadable(`is not valid CSV (${error.message})`);
    const line = linesAbove + (withInfo(table, options).at(-1)?.info.lines ?? 0) + 1;
    throw unreadable(`is truncated, or has a quote that is never closed, from line ${line}`);
  }
}

function withInfo(bytes: Buffer, options: Options): { record: string[]; info: Info }[] {
  const records: unknown = parse(bytes, { ...options, info: true, skip_records_with_error: true });
  return records as { record: string[]; info: Info }[];
}

/** The parser leaves the quotes on a cell that has spaces after them. */
const trimmed = (record: string[]): string[] =>
  record.map((cell) => (cell.startsWith('"') ? cell.replace(/^"([^"]*)" +$/, '$1') : cell).trim());
