import { ensure } from '#platform/errors';
import { oversized, unreadable } from '../refusals.ts';
import { csvGrids } from './csv.ts';
import { withoutFence } from './decode.ts';
import type { Body, Grid } from './grid.ts';
import { wordKey } from './words.ts';

export interface Table extends Body {
  headers: string[];
  /** The title or preamble over the header. */
  above: string[][];
}

export interface Header {
  grid: Grid;
  /** In the grid's `top`. */
  index: number;
  cells: string[];
}

const filledCount = (row: string[]): number => row.filter(Boolean).length;

/**
 * The row that `rate` likes best, which also settles the separator or the sheet.
 * Among equals, the header is the one that the rows below fit under, then the widest, then the first.
 */
export function findHeader(grids: Grid[], rate: (cells: string[]) => number): Header | undefined {
  const candidates = grids.flatMap((grid) => {
    const counts = grid.top.map(filledCount);
    const ratings = grid.top.map((cells) => rate(cells));
    // Below a full row that reads as a header there is only data, though it may say "Task" and "Done".
    const last = counts.findIndex((count, index) => count === Math.max(...counts) && ratings[index]);
    return grid.top.slice(0, last < 0 ? undefined : last + 1).map((cells, index) => ({
      header: { grid, index, cells },
      rating: ratings[index] ?? 0,
      fits: Number(grid.top.slice(index).every((row) => !overflows(row, cells))),
      width: counts[index] ?? 0,
    }));
  });
  return candidates.sort(
    (a, b) => b.rating - a.rating || (a.rating && b.fits - a.fits) || b.width - a.width,
  )[0]?.header;
}

const overflows = (row: string[], headers: string[]): boolean =>
  row.length > headers.length && row.slice(headers.length).some(Boolean);

/** A row may be shorter than the header. One that is longer has slipped, and is refused. */
export function tableUnder({ grid, index, cells: headers }: Header, maxRows: number): Table {
  const body = grid.below(index, maxRows);
  ensure(body.rows.length <= maxRows, () =>
    oversized(`must have at most ${maxRows.toLocaleString('en')} rows`),
  );
  const slipped = body.rows.findIndex((row) => overflows(row, headers));
  ensure(slipped < 0, () =>
    unreadable(
      `has more cells on line ${body.lineOf(slipped)} than in its header; quote text that holds the separator`,
    ),
  );
  return { ...body, headers, above: grid.top.slice(0, index) };
}

const MAX_ROWS = 1_000_000;

/** Reads CSV as spreadsheets save it. Its header names every required column, in any spelling. */
export function readTable(text: string, requiredColumns: string[]): Table {
  const hasAll = (cells: string[]): boolean =>
    requiredColumns.every((name) => cells.some((cell) => wordKey(cell) === wordKey(name)));
  const header = findHeader(csvGrids(withoutFence(text)), (cells) => Number(hasAll(cells)));
  ensure(header !== undefined && hasAll(header.cells), () =>
    unreadable(`has no header with the columns ${requiredColumns.join(', ')}`),
  );
  return tableUnder(header, MAX_ROWS);
}
