import { ensure } from '#platform/errors';
import { unreadable } from '../refusals.ts';
import { identityOf, wholeNumberOf } from '../table/numbers.ts';
import type { Table } from '../table/read-table.ts';
import { remembering, vocabulary } from '../table/words.ts';
import { type Detail, groupsOf } from './draft.ts';
import { isBlank, type Reading } from './reading.ts';

/** Has no use here, and is named in a warning. */
export const UNUSED = 'unused';
const MAX_NAMED_COLUMNS = 40;

/** A table's rows, with cells found by field. A field may have several columns, or none. */
export function rowsOf<Field extends string>(
  table: Table,
  fieldOf: (header: string, index: number) => Field | typeof UNUSED | undefined,
  dateFields: NoInfer<Field>[],
  reading: Reading,
): Row<Field>[] {
  const fields = table.headers.map(fieldOf);
  const columns = groupsOf([...fields.keys()], (index) => fields[index] ?? '');
  for (const index of columns.get(UNUSED) ?? []) {
    if (table.rows.some((row) => row[index])) {
      reading.warnings.add('Columns left out', table.headers[index], MAX_NAMED_COLUMNS);
    }
  }
  const rows = withoutTotals(table.rows, reading)
    .filter((cells) => !cells.every(isBlank))
    .map((cells) => new Row<Field>(cells, columns, table.headers));
  reading.settleDateOrder(cellsOf(rows, dateFields));
  return rows;
}

const totalOf = vocabulary({
  total: 'total, totals, grand total, sum, summe, gesamt, totale, totaal, итого, 合计, 合計, 합계',
});

/** A last row of "Total" and numbers is no task. */
function withoutTotals(rows: string[][], { warnings }: Reading): string[][] {
  const [name = '', ...sums] = rows.at(-1)?.filter(Boolean) ?? [];
  if (!totalOf(name) || sums.length === 0 || sums.some((cell) => /\p{L}|\d[-/]\d/u.test(cell))) return rows;
  warnings.add('A row of totals was left out', [name, ...sums].join(' '));
  return rows.slice(0, -1);
}

/** The rows of each project, whose name the fields give. */
export function rowsByProject<Field extends string>(
  rows: Row<Field>[],
  ...fields: NoInfer<Field>[]
): Row<Field>[][] {
  const identity = remembering(identityOf);
  return [...groupsOf(rows, (row) => fields.map((field) => identity(row.text(field))).join('\n')).values()];
}

function* cellsOf<Field extends string>(rows: Row<Field>[], fields: Field[]): Generator<string> {
  for (const row of rows) for (const field of fields) yield row.text(field);
}

const NONE: number[] = [];

export class Row<Field extends string> {
  constructor(
    private readonly cells: string[],
    private readonly columns: Map<string, number[]>,
    private readonly headers: string[],
  ) {}

  /** The first that is not blank. */
  text(field: Field): string {
    for (const index of this.columns.get(field) ?? NONE) {
      const cell = this.cells[index];
      if (cell) return cell;
    }
    return '';
  }

  wholeNumber(field: Field): number | undefined {
    return wholeNumberOf(this.text(field));
  }

  all(field: Field): string[] {
    return this.filled(field).map((index) => this.cells[index] ?? '');
  }

  /** The cells of columns that are no field. Where a header repeats, its values are joined. */
  details(): Detail[] {
    const filled = this.filled('');
    if (filled.length === 0) return [];
    return [...groupsOf(filled, (index) => this.headers[index] || `Column ${index + 1}`)].map(
      ([header, indexes]) => [header, indexes.map((index) => this.cells[index]).join(', ')],
    );
  }

  private filled(field: string): number[] {
    const filled: number[] = [];
    for (const index of this.columns.get(field) ?? NONE) {
      if (index >= this.cells.length) break;
      if (this.cells[index]) filled.push(index);
    }
    return filled;
  }
}

/** Whether the file stops within its last row, which is shorter than all the others. */
export function seemsCutOff({ rows, headers, endsAbruptly }: Table): boolean {
  const last = rows.at(-1);
  if (!endsAbruptly || !last) return endsAbruptly;
  // Linear writes rows that are one cell short.
  const usual = rows.length > 1 ? (rows[0]?.length ?? 0) : headers.length - 1;
  const isRegular = usual >= headers.length - 1 && rows.every((row) => row === last || row.length === usual);
  return isRegular && last.length < usual;
}

export function ensureComplete(table: Table): void {
  ensure(!seemsCutOff(table), () => unreadable('is truncated: it ends in the middle of a row'));
}
