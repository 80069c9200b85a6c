import { type Info, parse } from 'csv-parse/sync';
import { snakeCase } from 'es-toolkit';

export interface TableRow {
  /** The line of the file that the row ends on. */
  line: number;
  /** Trimmed text by the snake_case name of its column. Blank cells are absent. */
  cells: Record<string, string | undefined>;
}

const DELIMITERS = [',', ';', '\t', '|'];

/**
 * Reads CSV as spreadsheets save it. The header is the first line that names every required column,
 * in any letter case, and it settles the separator. Lines above it, and blank ones, are skipped.
 */
export function readTable(text: string, requiredColumns: string[]): TableRow[] {
  const lines = text.split(/\r\n|\r|\n/);
  for (const [index, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const columns = line.split(delimiter).map((name) => snakeCase(name));
      if (requiredColumns.every((name) => columns.includes(name))) {
        // Blank lines stand in for those above, so that the parser counts as the file does.
        const body = '\n'.repeat(index + 1) + lines.slice(index + 1).join('\n');
        return readRows(body, { columns, delimiter });
      }
    }
  }
  throw new Error(`it has no header with the columns ${requiredColumns.join(', ')}`);
}

function readRows(
  text: string,
  { columns, delimiter }: { columns: string[]; delimiter: string },
): TableRow[] {
  const options = { delimiter, info: true, trim: true, relax_column_count: true, relax_quotes: true };
  const records = parse(text, options) as unknown as { record: string[]; info: Info }[];
  return records
    .map(({ record, info }) => {
      const line = info.lines;
      const filled = record
        .map((cell, index) => [columns[index], cell.trim()] as const)
        .filter(([, cell]) => cell);
      if (filled.some(([column]) => column === undefined)) {
        throw new Error(`line ${line} has more cells than the header; quote text that holds "${delimiter}"`);
      }
      return { line, cells: Object.fromEntries(filled) as TableRow['cells'] };
    })
    .filter(({ cells }) => Object.keys(cells).length > 0);
}
