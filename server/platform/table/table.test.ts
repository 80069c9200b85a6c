import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { dateOrderOf, readDate } from './dates.ts';
import { decodeText } from './decode.ts';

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
