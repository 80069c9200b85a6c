import { monthOf } from './date-words.ts';

export type DateOrder = 'dmy' | 'mdy';

/** A date as a cell gives it. */
export interface WrittenDate {
  day: string;
  /** Milliseconds since midnight. */
  time?: number;
  /** Milliseconds ahead of UTC. */
  offset?: number;
  /** The cell names no year, so the one given was taken. */
  lacksYear?: boolean;
}

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const MAX_LENGTH = 100;
const SERIAL_OF_1970 = 25_569;

const TIME =
  /(?:[T\s,]+|(?<=日))(?:(午前|午後|上午|下午|오전|오후) ?)?(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.? ?m\.?| Uhr)? ?(Z|UTC|GMT)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: UTC| ?\(.*\))?$/i;
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{3}))?(Z)?)?$/;
const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)[.日일]?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?=$|[ ,T])/;

/** A spreadsheet's count of days, as ISO text with no zone. */
export function textOfSerial(serial: number): string | undefined {
  if (!(serial >= 1 && serial < 2_958_465)) return undefined;
  const seconds = Math.round((serial - SERIAL_OF_1970) * 86_400);
  return new Date(seconds * 1000).toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

/** Bare numbers are dates only in the ranges where they plausibly are: serials from 1954, Unix times from 2001. */
function spelledOut(text: string): string {
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return textOfSerial(Number(text.replace(',', '.'))) ?? text;
  if (/^[12]\d{9}(\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, '0'))).toISOString();
  return /[^ -~]/.test(text) ? text.normalize('NFKC') : text;
}

/**
 * Reads a date in any common spelling. 03/04/2027 needs an `order`, and "3 April" a `year`.
 * Undefined for what is no date.
 */
export function readDate(cell: string, order?: DateOrder, year?: number): WrittenDate | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const iso = ISO.exec(cell);
  if (iso) return isoDate(iso);
  const text = spelledOut(cell.trim());
  const clock = TIME.exec(text);
  const date = clock ? text.slice(0, clock.index) : text;
  const parts = numbersOf(date, order) ?? partsInWords(date);
  const day = parts && dayOf(parts[0] ?? year, parts[1], parts[2]);
  if (!day) return undefined;
  const time = clock ? timeOf(clock) : undefined;
  if (time !== undefined && time >= DAY_MS) return undefined;
  return { day, time, offset: clock ? offsetOf(clock) : undefined, lacksYear: parts[0] === undefined };
}

/** The short way for what most programs write. */
function isoDate(parts: RegExpExecArray): WrittenDate | undefined {
  if (!isDay(Number(parts[1]), Number(parts[2]), Number(parts[3]))) return undefined;
  const day = parts.input.slice(0, 10);
  if (!parts[4]) return { day, time: undefined, offset: undefined, lacksYear: false };
  const seconds = (Number(parts[4]) * 60 + Number(parts[5])) * 60 + Number(parts[6]);
  return {
    day,
    time: seconds * 1000 + Number(parts[7] ?? 0),
    offset: parts[8] ? 0 : undefined,
    lacksYear: false,
  };
}

type Parts = [year: number | undefined, month: number, day: number];

function numbersOf(date: string, order?: DateOrder): Parts | undefined {
  const yearFirst = YEAR_FIRST.exec(date) ?? COMPACT.exec(date);
  if (yearFirst) return [Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])];
  const [whole, a, , b, year = ''] = YEAR_LAST.exec(date) ?? [];
  if (whole !== date) return undefined;
  const [first, second] = [Number(a), Number(b)];
  const settled = first > 12 || first === second ? 'dmy' : second > 12 ? 'mdy' : order;
  if (!settled) return undefined;
  return settled === 'dmy' ? [fullYear(year), second, first] : [fullYear(year), first, second];
}

function partsInWords(date: string): Parts | undefined {
  const numbers = date.match(/\d+/g) ?? [];
  // Jira in Chinese and Japanese writes 24/三月/26.
  const months = (date.match(/[\p{L}\p{M}]+/gu) ?? []).map((word) => chineseMonth(word) ?? monthOf(word));
  // The last, as the Spanish and French for Tuesday is also "mar".
  const month = months.findLast(Boolean);
  const [first, second] = numbers;
  if (!month || months.includes(undefined) || !first || numbers.length > 2) return undefined;
  if (!second) return [undefined, month, Number(first)];
  if (first.length === 4) return [Number(first), month, Number(second)];
  return second.length % 2 === 0 ? [fullYear(second), month, Number(first)] : undefined;
}

const CHINESE_MONTHS = '一 二 三 四 五 六 七 八 九 十 十一 十二'.split(' ').map((number) => `${number}月`);
const chineseMonth = (word: string): number | undefined => CHINESE_MONTHS.indexOf(word) + 1 || undefined;

const fullYear = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);

function isDay(year: number, month: number, day: number): boolean {
  if (year < 1000 || year > 9998 || month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || Date.UTC(year, month - 1, day) < Date.UTC(year, month);
}

function dayOf(year: number | undefined, month: number, day: number): string | undefined {
  if (year === undefined || !isDay(year, month, day)) return undefined;
  return `${year}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

function timeOf([
  ,
  before,
  hour,
  minute = '0',
  second = '0',
  fraction = '0',
  after,
]: RegExpExecArray): number {
  const half = before ?? after;
  const hours = half ? (Number(hour) % 12) + (/[p後下후]/i.test(half) ? 12 : 0) : Number(hour);
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  return (hours * 60 + Number(minute)) * MINUTE_MS + Number(second) * 1000 + milliseconds;
}

function offsetOf(clock: RegExpExecArray): number | undefined {
  const [utc, sign, hours, minutes = 0] = clock.slice(7);
  if (!sign) return utc ? 0 : undefined;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS;
}

/**
 * Whether 03/04/2027 starts with the day is settled by all of a file's dates. If they do not settle it,
 * `inDoubt` is a cell that reads both ways.
 */
export function dateOrderOf(cells: Iterable<string | undefined>): { order?: DateOrder; inDoubt?: string } {
  const orders = new Set<DateOrder>();
  let inDoubt: string | undefined;
  for (const cell of cells) {
    const match =
      cell && !ISO.test(cell) ? YEAR_LAST.exec(cell.slice(0, MAX_LENGTH).normalize('NFKC')) : null;
    if (!match) continue;
    const [first, second] = [Number(match[1]), Number(match[3])];
    if (first > 12 !== second > 12) orders.add(first > 12 ? 'dmy' : 'mdy');
    else if (first <= 12 && first !== second && (!inDoubt || (inDoubt.includes('.') && match[2] !== '.')))
      inDoubt = match[0];
  }
  const [order] = orders;
  if (orders.size === 1) return { order };
  // Nobody who writes dots puts the month first, unless the file shows so.
  return !order && inDoubt?.includes('.') ? { order: 'dmy' } : { inDoubt };
}
