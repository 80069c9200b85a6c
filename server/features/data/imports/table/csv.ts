import { ensure } from '#platform/errors';
import { unreadable } from '../refusals.ts';
import { CsvScanner } from './csv-scanner.ts';
import { type Body, type Grid, TOP_ROWS } from './grid.ts';

const SEPARATORS = [',', ';', '\t', '|'];

/** The text as each separator would split it. */
export function csvGrids(source: string): Grid[] {
  // Excel's own first line, which names the separator, is no row.
  const text = source.replace(/\r\n?/g, '\n').replace(/^"?sep=.*/i, '');
  return SEPARATORS.map((separator) => {
    const { rows, ends } = new CsvScanner(text, separator).take(TOP_ROWS);
    return {
      top: rows,
      below: (header, limit) => bodyOf(text, separator, ends[header - 1] ?? 0, limit),
    };
  });
}

function bodyOf(text: string, separator: string, headerStart: number, limit: number): Body {
  const scanner = new CsvScanner(text, separator, headerStart);
  scanner.take(1);
  const { rows, ends } = scanner.take(limit + 1);
  const { unclosedQuote } = scanner;
  ensure(unclosedQuote === undefined, () =>
    unreadable(`is truncated, or has a quote that is never closed, from line ${lineAt(text, unclosedQuote)}`),
  );
  return { rows, lineOf: (row) => lineAt(text, ends[row]), endsAbruptly: !text.endsWith('\n') };
}

function lineAt(text: string, offset = 0): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
