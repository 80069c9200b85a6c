import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import {
  csvOf,
  fixture,
  read,
  readTasks,
  refusalOf,
  tasksOf,
  textCell,
  workbookOf,
  zipOf,
} from '#harness/import-files';

describe('a spreadsheet as people save it', async () => {
  const HEADER = ['title', 'status', 'priority', 'due', 'notes'];
  const ROWS = [
    ['Café öffnen', 'in_progress', 'high', '2027-03-25', 'Keys, "code";\nlights'],
    ['Pay rent', 'done', 'low', '2027-04-03', ''],
  ];
  const clean = csvOf([HEADER, ...ROWS]);
  const withDates = (first, second) => clean.replace('2027-03-25', first).replace('2027-04-03', second);
  const { projects } = await read(clean);

  it('is read by the names of its columns', () => {
    expect(tasksOf({ projects })).toMatchObject([
      {
        title: 'Café öffnen',
        status: 'in_progress',
        priority: 'high',
        dueDate: '2027-03-25',
        description: ROWS[0][4],
      },
      { title: 'Pay rent', status: 'done', priority: 'low', dueDate: '2027-04-03' },
    ]);
  });

  it.each(
    Object.entries({
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16 and tabs': iconv.encode(csvOf([HEADER, ...ROWS], '\t'), 'utf-16le', { addBOM: true }),
      'Windows-1252 and semicolons': iconv.encode(csvOf([HEADER, ...ROWS], ';'), 'windows-1252'),
      "Excel's separator line": `sep=|\n${csvOf([HEADER, ...ROWS], '|')}`,
      'Windows line ends': clean.replaceAll('\n', '\r\n'),
      'old Mac line ends': clean.replaceAll('\n', '\r'),
      'no last line end': clean.trimEnd(),
      'decomposed accents': clean.normalize('NFD'),
      'spaces around cells': csvOf([HEADER, ...ROWS], ' , '),
      'a title and blank rows': `Tasks, spring\n\n${csvOf([HEADER, ['', ''], ROWS[0], [], ROWS[1], ['']])}`,
      'a row of dashes and one of totals': csvOf([HEADER, ['-', '-'], ...ROWS, ['Total', '', '2']]),
      'short rows': csvOf([HEADER, ROWS[0], ROWS[1].slice(0, -1)]),
      'separators at the ends of rows': csvOf([HEADER, ...ROWS.map((row) => [...row, '', ''])]),
      'columns in another order': csvOf([HEADER, ...ROWS].map((row) => row.toReversed())),
      'other letter case': clean
        .replace('title', 'TITLE')
        .replace('in_progress', 'In Progress')
        .replace('high', 'HIGH'),
      'German headers': csvOf([['Aufgabe', 'Status', 'Priorität', 'Fällig am', 'Notizen'], ...ROWS]),
      'the day first': withDates('25/03/2027', '03/04/2027'),
      'the month first': withDates('3/25/27', '4/3/27'),
      'months in words': withDates('March 25th, 2027', '3. April 2027'),
      'serial numbers': withDates('46471', '46480'),
    }),
  )('gives the same with %s', async (_, file) => {
    expect((await read(file)).projects).toEqual(projects);
  });

  it('keeps a formula and an unknown column as text, and tells what it guessed and left out', async () => {
    const imported = await read(fixture('sheet-windows-1252.csv'));
    expect(tasksOf(imported)).toMatchObject([
      {
        title: 'Gérer les clés',
        status: 'in_progress',
        priority: 'high',
        dueDate: '2027-01-05',
        description: '- **Room:** Entrée',
      },
      { title: '=SUM(A1)', status: 'done', dueDate: '2027-01-23' },
    ]);
    expect(imported.warnings).toEqual([
      expect.stringContaining('windows-1252'),
      expect.stringContaining('Liste de l’été'),
    ]);
  });

  it('keeps a value that makes no sense in the description', async () => {
    const imported = await read('title,due,priority\nPaint,soon,7\n');
    expect(tasksOf(imported)).toMatchObject([
      { dueDate: undefined, description: '- **Priority:** 7\n- **Due:** soon' },
    ]);
    expect(imported.warnings).toHaveLength(2);
  });
});

describe('dates', () => {
  const ambiguous = fixture('sheet-ambiguous-dates.csv');

  it('that read both ways throughout are asked about', async () => {
    expect(await refusalOf(ambiguous)).toMatch(/^VALIDATION_FAILED date_order is required, as 03\/04\/2027/);
  });

  it.each([
    ['dmy', ['2027-04-03', '2027-06-05']],
    ['mdy', ['2027-03-04', '2027-05-06']],
  ])('follow the order %s', async (dateOrder, days) => {
    expect((await readTasks(ambiguous, { dateOrder })).map((task) => task.dueDate)).toEqual(days);
  });

  it('take their order from another column, unless the file has both orders', async () => {
    const file = 'title,due,created\nPaint,03/04/2027,12/25/2026\n';
    expect(await readTasks(file)).toMatchObject([{ dueDate: '2027-03-04' }]);
    expect(await refusalOf(`${file}Sand,25/12/2026,\n`)).toMatch(/date_order/);
  });

  it.each([
    ['2026-01-05 09:30:07', '2026-01-05T08:30:07.000Z'],
    ['2026-07-05 00:30', '2026-07-04T22:30:00.000Z'],
    ['2026-03-29 03:30', '2026-03-29T01:30:00.000Z'],
    ['2026-01-05T23:59:59.009Z', '2026-01-05T23:59:59.009Z'],
    ['2026-01-05T23:30:00-05:00', '2026-01-06T04:30:00.000Z'],
    ['2026-01-05', '2026-01-05T11:00:00.000Z'],
  ])('such as %s are read in Berlin as %s', async (cell, createdAt) => {
    expect(await readTasks(`title,created\nPaint,${cell}\n`, { timeZone: 'Europe/Berlin' })).toMatchObject([
      { createdAt },
    ]);
  });
});

describe('a mapping', () => {
  const file = 'Was,Wo,Secret,Status\nPaint,Shed,1234,done\n';

  it('overrides the match by name, and comes back whole', async () => {
    const imported = await read(file, { mapping: { Wo: 'labels', Secret: 'skip' } });
    expect(imported.sheet?.mapping).toEqual({ Was: 'title', Wo: 'labels', Secret: 'skip', Status: 'status' });
    expect(tasksOf(imported)).toMatchObject([{ title: 'Paint', labels: ['Shed'], status: 'done' }]);
    expect(JSON.stringify(imported.projects)).not.toContain('1234');
  });

  it('is refused when it names no column of the file', async () => {
    expect(await refusalOf(file, { mapping: { Wann: 'due' } })).toMatch(/mapping names "Wann"/);
  });
});

describe('a workbook', () => {
  const header = ['Title', 'Due', 'Done', 'Effort'].map((text) => textCell(text)).join('');

  it('gives the values that its cells show, from the sheet that holds tasks', async () => {
    const strings =
      '<si><r><t xml:space="preserve">Paint </t></r><r><t>R&amp;D</t></r><rPh><t>ペ</t></rPh></si>';
    const sheets = [
      ['name="Cover"', textCell('Spring plan')],
      ['name="Old" state="hidden"', header, textCell('Hidden')],
      [
        'name="Tasks"',
        header,
        '<c t="s"><v>0</v></c><c s="1"><v>46471</v></c><c t="b"><v>1</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c>',
        `${textCell('Sand', 'A3')}<c r="D3" s="2"><v>4</v></c>`,
      ],
    ];
    const imported = await read(zipOf(workbookOf(sheets, { strings })));
    expect(tasksOf(imported)).toMatchObject([
      { title: 'Paint R&D', dueDate: '2027-03-25', status: 'done', description: '- **Effort:** 0.3' },
      { title: 'Sand', dueDate: undefined, status: 'todo', description: '- **Effort:** 4' },
    ]);
    expect(imported.warnings).toEqual([expect.stringMatching(/one sheet.*"Cover"/)]);
  });

  it('may count its days from 1904', async () => {
    const sheets = [['name="Tasks"', header, `${textCell('Paint')}<c s="1"><v>45009</v></c>`]];
    const file = zipOf(workbookOf(sheets, { properties: 'date1904="1"' }));
    expect(await readTasks(file)).toMatchObject([{ dueDate: '2027-03-25' }]);
  });
});
