// Not read-excel-file: it fills in every empty cell, so that a workbook of 1 kB with one far-off cell takes 500 MB, and
// it does not say which sheets are hidden.
import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import { AppError, ensure, messageOf } from '#platform/errors';
import { oversized, unreadable } from '../refusals.ts';
import type { Zip } from '../zip.ts';
import { textOfSerial } from './dates.ts';
import { decodeText } from './decode.ts';
import { type Grid, isFilled, MAX_WIDTH, TOP_ROWS } from './grid.ts';

const WORKBOOK = 'xl/workbook.xml';
/** Shared text and far-off cells let a small workbook stand for a vast table. This is its size as CSV. */
const MAX_CHARACTERS = 200 * 2 ** 20;
const DAYS_FROM_1900_TO_1904 = 1462;

type Attributes = Partial<Record<string, string>>;

interface Workbook {
  strings: string[];
  /** By the number of a cell's style. */
  isDateStyle: boolean[];
  epochShift: number;
  charactersLeft: number;
}

/** The sheets of an xlsx file that are not hidden. A formula gives its result, and a date ISO text. */
export async function xlsxGrids(zip: Zip): Promise<Grid[]> {
  const paths = new Map<string | undefined, string>();
  await walk(zip, 'xl/_rels/workbook.xml.rels', (_, { Id, Target = '' }) => {
    paths.set(Id, posix.resolve('/xl', Target).slice(1));
  });

  const sheets = new Map<string, string | undefined>();
  let epochShift = 0;
  await walk(zip, WORKBOOK, (tag, { name, state = 'visible', date1904, ...others }) => {
    if (date1904 === '1' || date1904 === 'true') epochShift = DAYS_FROM_1900_TO_1904;
    if (tag !== 'sheet' || state !== 'visible') return;
    const path = paths.get(Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1]);
    if (path) sheets.set(path, name);
  });

  const workbook = {
    strings: await sharedStrings(zip),
    isDateStyle: await dateStyles(zip),
    epochShift,
    charactersLeft: MAX_CHARACTERS,
  };
  const grids: Grid[] = [];
  for (const [path, name] of sheets) grids.push({ name, ...(await readSheet(zip, path, workbook)) });
  return grids;
}

async function sharedStrings(zip: Zip): Promise<string[]> {
  const strings: string[] = [];
  const path = [...zip.sizes.keys()].find((each) => /^xl\/sharedStrings\.xml$/i.test(each));
  if (path) await walk(zip, path, (tag, _, text) => tag === 'si' && strings.push(text));
  return strings;
}

async function dateStyles(zip: Zip): Promise<boolean[]> {
  const codes = new Map<string, string>();
  let formats: string[] = [];
  let cellFormats: string[] = [];
  if (!zip.sizes.has('xl/styles.xml')) return [];
  await walk(zip, 'xl/styles.xml', (tag, { numFmtId = '0', formatCode = '' }) => {
    if (tag === 'numFmt') codes.set(numFmtId, formatCode.slice(0, 255));
    if (tag === 'xf') formats.push(numFmtId);
    if (tag === 'cellStyleXfs') formats = [];
    if (tag === 'cellXfs') cellFormats = formats;
  });
  return cellFormats.map((id) => {
    const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
    // The others are the numbers of the built-in formats for dates.
    return code === undefined ? /^(1[4-7]|2[27-9]|3[016]|5[0-478])$/.test(id) : /[dy]/i.test(code);
  });
}

async function readSheet(zip: Zip, path: string, workbook: Workbook): Promise<Grid> {
  const rows: string[][] = [];
  const lines: number[] = [];
  let row: string[] = [];
  let column = -1;
  let line = 0;
  await walk(zip, path, (tag, attributes, text) => {
    if (tag === 'c') {
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      const cell = valueOf(text, attributes, workbook).trim();
      if (!cell) return;
      ensure(column >= 0 && column < MAX_WIDTH, () => unreadable('has a cell outside its sheet'));
      workbook.charactersLeft -= cell.length + Math.max(0, column - row.length) * 8;
      ensure(workbook.charactersLeft >= 0, () => oversized('must be at most 200 MiB when unpacked'));
      while (row.length < column) row.push('');
      row[column] = cell;
    } else if (tag === 'row') {
      line = Number(attributes.r) || line + 1;
      if (isFilled(row)) {
        rows.push(row);
        lines.push(line);
      }
      row = [];
      column = -1;
    }
  });

  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  return {
    // Cells cannot slip sideways here, so one with no header above it is in a column without a name.
    top: rows.slice(0, TOP_ROWS).map((cells) => Array.from({ length: width }, (_, at) => cells[at] ?? '')),
    below: (header) => ({
      rows: rows.slice(header + 1),
      lineOf: (index) => lines[header + 1 + index] ?? 0,
      endsAbruptly: false,
    }),
  };
}

/** From 0, of a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function valueOf(text: string, { t: type = 'n', s: style = '0' }: Attributes, workbook: Workbook): string {
  if (!text) return '';
  if (type === 's') return workbook.strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const number = type === 'n' ? Number(text) : NaN;
  if (!Number.isFinite(number)) return text;
  const date = workbook.isDateStyle[Number(style)] ? textOfSerial(number + workbook.epochShift) : undefined;
  // Excel shows 15 digits, and stores 0.1 + 0.2 with 17.
  return date ?? (Number.isInteger(number) ? text : String(Number(number.toPrecision(15))));
}

/** Visits each element at its end. A cell or a shared string comes with its text, less formula and phonetics. */
async function walk(
  zip: Zip,
  path: string,
  visit: (tag: string, attributes: Attributes, text: string) => unknown,
): Promise<void> {
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let isValue = false;
  let isPhonetic = false;
  const addText = (more: string): void => {
    if (isValue) text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name }) => {
    const tag = local(name);
    if (tag === 'rPh') isPhonetic = true;
    isValue = !isPhonetic && (tag === 't' || tag === 'v');
  });
  parser.on('closetag', ({ name, attributes }) => {
    const tag = local(name);
    const holdsText = tag === 'c' || tag === 'si';
    if (tag === 'rPh') isPhonetic = false;
    isValue = false;
    visit(tag, attributes, holdsText ? unescaped(text) : '');
    if (holdsText) text = '';
  });

  const xml = decodeText(await zip.read(path)).text;
  try {
    parser.write(xml).close();
  } catch (error) {
    throw error instanceof AppError ? error : unreadable(`is a damaged workbook (${messageOf(error)})`);
  }
}

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
