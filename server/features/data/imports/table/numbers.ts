import { normalized } from '#common/text';

const GROUPED = /^[1-9]\d{0,2}([,.' ’])\d{3}(?:\1\d{3})*$/;
const DECIMAL = /^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i;
const NEGATIVE = /^[-−](.+)$|^(.+)-$|^\((.+)\)$/;
const MAX_LENGTH = 30;

/** A whole number in any format that a spreadsheet may give it, such as 1,002, 1002.0 or 1.002E+03. */
export function wholeNumberOf(cell: string): number | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const text = cell.normalize('NFKC');
  const negated = NEGATIVE.exec(text)?.slice(1).find(Boolean);
  const digits = negated ?? text.replace(/^\+/, '');
  const size = GROUPED.test(digits) ? digits.replace(/\D/g, '') : DECIMAL.exec(digits)?.[0].replace(',', '.');
  const number = negated ? -Number(size) : Number(size);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** What stays the same in all the ways that a cell may spell one id or name. */
export const identityOf = (cell: string): string =>
  String(wholeNumberOf(cell) ?? normalized(cell, 'NFKC').toLowerCase());
