// Not csv-parse: it takes four times as long, and eighteen times where rows are shorter than the header, as it builds
// an error for each of those.
import { isFilled, MAX_WIDTH } from './grid.ts';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;

/** Splits CSV with `\n` line ends into rows of trimmed cells. */
export class CsvScanner {
  /** Where the first cell starts whose quote would swallow the rows below it. It was read as if it had none. */
  unclosedQuote: number | undefined;
  private readonly separator: number;

  constructor(
    private readonly text: string,
    separator: string,
    private at = 0,
  ) {
    this.separator = separator.charCodeAt(0);
  }

  /** The next rows that are not blank, and the offset at which each ends. */
  take(count: number): { rows: string[][]; ends: number[] } {
    const rows: string[][] = [];
    const ends: number[] = [];
    const cells: string[] = [];
    while (rows.length < count && this.at < this.text.length) {
      let width = 0;
      do {
        const cell = this.cell();
        // Filled cells beyond the limit make the row one too wide, so that they are not lost unnoticed.
        if (width < MAX_WIDTH || (cell && width === MAX_WIDTH)) cells[width++] = cell;
      } while (this.text.charCodeAt(this.at++) === this.separator);
      const row = cells.slice(0, width);
      if (!isFilled(row)) continue;
      rows.push(row);
      ends.push(this.at - 1);
    }
    return { rows, ends };
  }

  /** Stops at the separator or line end that follows it. */
  private cell(): string {
    const { text } = this;
    const start = this.afterSpaces(this.at);
    let end = start;
    if (text.charCodeAt(start) === QUOTE) {
      const close = this.closingQuote(start);
      const content = text.slice(start + 1, close);
      const isClosed = close < text.length;
      this.at = this.afterSpaces(close + 1);
      if (isClosed && this.endsCell(this.at)) return content.replaceAll('""', '"').trim();
      // In `"Big" launch`, the quotes are text.
      if (isClosed && !content.includes('\n')) end = close;
      else this.unclosedQuote ??= start;
    }
    while (!this.endsCell(end)) end++;
    this.at = end;
    return text.slice(start, end).trim();
  }

  /** The end of the text, if there is none. */
  private closingQuote(opening: number): number {
    let at = this.text.indexOf('"', opening + 1);
    while (at >= 0 && this.text.charCodeAt(at + 1) === QUOTE) at = this.text.indexOf('"', at + 2);
    return at < 0 ? this.text.length : at;
  }

  private afterSpaces(from: number): number {
    let at = from;
    while (this.text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  private endsCell(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    return code === this.separator || code === NEWLINE;
  }
}
