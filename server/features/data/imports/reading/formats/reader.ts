import type { Table } from '../../table/read-table.ts';
import type { Zip } from '../../zip.ts';
import type { ProjectDraft } from '../draft.ts';
import type { Json } from '../json.ts';
import type { Reading } from '../reading.ts';

export interface TableReader {
  /** Tells the format from the cells of a header. */
  recognises(headers: string[]): boolean;
  /** Whether a header has what reading needs, for when the format is given. */
  canRead(headers: string[]): boolean;
  /** Where rows are not all tasks. */
  maxRows?: number;
  read(table: Table, reading: Reading): ProjectDraft[];
}

export interface JsonReader {
  recognises(json: Json): boolean;
  read(json: Json, reading: Reading, files?: Zip['sizes']): ProjectDraft[];
}

/** Requires every one of the fields. */
export const having =
  <Field>(fieldOf: (header: string) => Field | undefined, ...fields: NoInfer<Field>[]) =>
  (headers: string[]): boolean => {
    const found = new Set(headers.map((header) => fieldOf(header)));
    return fields.every((field) => found.has(field));
  };
