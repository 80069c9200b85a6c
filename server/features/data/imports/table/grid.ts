/** How far down a header is looked for. */
export const TOP_ROWS = 30;
export const MAX_WIDTH = 16_384;

/** One way to see a file as rows: with one separator, or one sheet of a workbook. Cells are trimmed. */
export interface Grid {
  /** A sheet's. */
  name?: string;
  /** The first rows that are not blank. */
  top: string[][];
  /** The rows below `top[header]` that are not blank. It may stop once there are more than `limit`. */
  below(header: number, limit: number): Body;
}

export interface Body {
  rows: string[][];
  /** The line of the file that a row ends on. It may be slow, so it is for messages. */
  lineOf: (row: number) => number;
  /** The file stops without a line break, as one that was cut off does. */
  endsAbruptly: boolean;
}

export const isFilled = (row: string[]): boolean => row.some(Boolean);
