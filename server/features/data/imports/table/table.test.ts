import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { CsvScanner } from './csv-scanner.ts';
import { dateOrderOf, readDate } from './dates.ts';
import { decodeText } from './decode.ts';
import { wholeNumberOf } from './numbers.ts';
import { readTable } from './read-table.ts';

describe('decoding', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a byte-order mark', (encoding) => {
    const text = 'name\nZoë 会议 🌱';
    for (const addBOM of [true, false])
      expect(decodeText(iconv.encode(text, encoding, { addBOM }))).toEqual({ text });
  });

  it.each([
    ['windows-1252', 'Zoë Müller'],
    ['windows-1252', 'Søren’s “Größe”, 5 €, £3'],
    ['windows-1252', '¿Preparar la reunión de mañana?'],
    ['windows-1250', 'Připravit předání projektu a zkontrolovat všechny úkoly'],
    ['windows-1251', 'Подготовить отчёт для нового проекта'],
    ['GB18030', '准备下周的会议记录和项目计划'],
    ['Shift_JIS', '来週の会議の資料を準備してください'],
  ])('recognises %s in %j', (guessedEncoding, title) => {
    const text = `title,status\n${title},todo\n`;
    expect(decodeText(iconv.encode(text, guessedEncoding))).toEqual({ text, guessedEncoding });
  });

  it.each([
    ['one Russian word', iconv.encode('Лиза', 'windows-1251')],
    ['a few Chinese characters that are also Korean', iconv.encode('蓖郭锋家'.repeat(3), 'GB18030')],
    ['one Polish name', iconv.encode('Łukasz', 'windows-1250')],
    ['one Turkish name', iconv.encode('Ayşe', 'windows-1254')],
    ['UTF-8 with a stray byte', Buffer.from([...Buffer.from('Café Zo'), 0xeb])],
  ])('names the line sooner than guess at %s', (_, bytes) => {
    expect(() => decodeText(Buffer.concat([Buffer.from('name\n'), bytes]))).toThrow(
      expect.objectContaining({ fields: { file: expect.stringMatching(/on line 2; .*"CSV UTF-8"/) } }),
    );
  });
});

describe('days', () => {
  const daysIn = (column) => column.map((cell) => readDate(cell, dateOrderOf(column).order)?.day);

  it.each([
    [
      ['2027/2/1', '2027-03-25 00:00:00'],
      ['2027-02-01', '2027-03-25'],
    ],
    [
      ['01/02/2027', '25/03/2027'],
      ['2027-02-01', '2027-03-25'],
    ],
    [
      ['1/2/2027', '3/25/2027'],
      ['2027-01-02', '2027-03-25'],
    ],
    [['01.02.2027'], ['2027-02-01']],
  ])('reads %j as %j', (column, days) => {
    expect(daysIn(column)).toEqual(days);
  });

  it.each([[['01/02/2027']], [['01/02/2027', '25/03/2027', '03/25/2027']]])(
    'leaves the first of %j in doubt',
    (column) => {
      expect(dateOrderOf(column)).toEqual({ inDoubt: column[0] });
      expect(daysIn(column)[0]).toBeUndefined();
    },
  );
});

describe('a date', () => {
  it.each([
    ...[
      '2027-03-25',
      '20270325',
      '2027年3月25日',
      '２０２７/３/２５',
      '25.3.27',
      '25-Mar-27',
      '25/三月/27',
      '1805932800',
    ],
    ...[
      'Thursday, March 25, 2027 9:05 PM',
      '25 de marzo de 2027',
      '25. März 2027 09:05 Uhr',
      '25 марта 2027 г.',
    ],
  ])('is read from %j', (cell) => {
    expect(readDate(cell)?.day).toBe('2027-03-25');
  });

  it.each([
    '2027-02-29',
    '2027-13-01',
    '2027-03-25 25:00:00',
    '31/04/2027',
    'March 2027',
    '25 March',
    '42',
    'Q3',
  ])('is not read from %j', (cell) => {
    expect(readDate(cell)).toBeUndefined();
  });
});

describe('a whole number', () => {
  it.each(['1002', '1002.0', '1002,00', '1,002', '1.002', '1\u00a0002', '1.002E+03', '１００２'])(
    'is read from %j',
    (cell) => {
      expect([cell, `−${cell}`, `(${cell})`, `${cell}-`].map(wholeNumberOf)).toEqual([
        1002, -1002, -1002, -1002,
      ]);
    },
  );

  it.each(['', '1.5', '1-2', 'K-1', '0x10', '12345678901234567890'])('is not read from %j', (cell) => {
    expect(wholeNumberOf(cell)).toBeUndefined();
  });
});

describe('CSV', () => {
  const rowsIn = (text, separator = ',') => new CsvScanner(text, separator).take(Infinity).rows;

  it('gives back the cells that were written, trimmed and without blank rows', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab ",;\t\n会') });
    const table = fc.array(fc.array(cell, { minLength: 1 }));
    const quoted = (text) => (/[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    fc.assert(
      fc.property(table, fc.constantFrom(...',;\t'), fc.constantFrom('', '\n'), (rows, separator, end) => {
        const text = rows.map((row) => row.map(quoted).join(separator)).join('\n') + end;
        const trimmed = rows.map((row) => row.map((each) => each.trim()));
        expect(rowsIn(text, separator)).toEqual(trimmed.filter((row) => row.some(Boolean)));
      }),
      { seed: 4180, numRuns: 300 },
    );
  });

  it('is found in a Markdown fence, and knows the lines of its rows', () => {
    const { rows, lineOf } = readTable('```csv\nname\n\nAna\n```\n', ['name']);
    expect([rows, lineOf(0)]).toEqual([[['Ana']], 4]);
  });

  it('keeps quotes that were typed as text', () => {
    expect(rowsIn('"Big" launch,a 5" nail\n')).toEqual([['"Big" launch', 'a 5" nail']]);
  });
});
