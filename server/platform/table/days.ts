const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/;
const MIDNIGHT = /[ T]0?0:00(:00(\.0+)?)?$/;

const iso = (year = '', month = '', day = ''): string =>
  `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

/**
 * Rewrites as YYYY-MM-DD the days that spreadsheets save in their own notation. Whether 01/02/2027 starts with
 * the day is settled by the whole column. What stays in doubt comes back unchanged, for validation to refuse.
 */
export function dayReader(column: (string | undefined)[]): (cell: string) => string {
  const numbers = column
    .map((cell) => YEAR_LAST.exec(cell?.replace(MIDNIGHT, '') ?? ''))
    .filter((match) => match !== null);
  // Nobody who writes dots puts the month first.
  const dayFirst = numbers.some(([, first, separator]) => Number(first) > 12 || separator === '.');
  const monthFirst = numbers.some(([, , , second]) => Number(second) > 12);

  return (cell) => {
    const text = cell.replace(MIDNIGHT, '');
    const yearFirst = YEAR_FIRST.exec(text);
    if (yearFirst) return iso(...yearFirst.slice(1));
    const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
    if (!year || dayFirst === monthFirst) return cell;
    return dayFirst ? iso(year, second, first) : iso(year, first, second);
  };
}
