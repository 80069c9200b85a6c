import { ensure } from '../../../platform/errors.ts';
import { unreadable } from '../../../platform/files/refusals.ts';
import type { Table } from '../../../platform/table/read-table.ts';
import { type Detail, groupsOf } from './draft.ts';
import type { Reading } from './reading.ts';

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
  const rows = table.rows.map((cells) => new Row<Field>(cells, columns, table.headers));
  reading.settleDateOrder(cellsOf(rows, dateFields));
  return rows;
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
