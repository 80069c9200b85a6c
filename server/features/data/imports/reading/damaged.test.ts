import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { AppError } from '#platform/errors';
import { MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH } from '#platform/validation';
import { csvOf, fixture, read, textCell, workbookOf, zipOf } from '#harness/import-files';

const RUNS = { seed: 20_261_221, numRuns: 100 };
const TABLES = [
  'asana.csv',
  'jira.csv',
  'linear.csv',
  'ticktick.csv',
  'todoist.csv',
  'sheet-windows-1252.csv',
];
const WORKBOOK = workbookOf([
  [
    'name="A"',
    textCell('Title') + textCell('Due'),
    `${textCell('Paint', 'A2')}<c r="B2" s="1"><v>46471</v></c>`,
  ],
]);
const DOCUMENTS = {
  trello: JSON.parse(fixture('trello.json').toString()),
  github: JSON.parse(new TextDecoder('utf-16le').decode(fixture('github-rest-utf16.json'))),
  vikunja: JSON.parse(Buffer.from(unzipSync(fixture('vikunja.zip'))['data.json']).toString()),
};

const oddText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    ...[
      '',
      '\0',
      '\ud800',
      '__proto__',
      'constructor',
      '-1',
      '1',
      '1e999',
      'x'.repeat(300),
      'Done',
      'Cancelled',
    ],
    ...[
      '0001-01-01T00:00:00Z',
      '9998-12-31T23:59:59-99:99',
      '1000-01-01T00:01+14:00',
      '2027-02-30',
      '03/04/2027',
    ],
    ...[
      '<p><table>',
      '<a></a>',
      '{code}',
      '[[file {]]',
      'every 0 days',
      'FREQ=DAILY;UNTIL=0',
      'Mars/Olympus',
    ],
  ),
);
const editsOf = (value) => fc.array(fc.tuple(fc.nat(), value), { minLength: 1, maxLength: 8 });

function damage(bytes, edits) {
  return edits.reduce((damaged, [place, [removed, added]]) => {
    const at = place % (damaged.length + 1);
    return Buffer.concat([damaged.subarray(0, at), added, damaged.subarray(at + removed)]);
  }, bytes);
}
const byteEdits = editsOf(
  fc.tuple(
    fc.constantFrom(0, 1, 1, 2, 20, Infinity),
    fc.oneof(
      fc.uint8Array({ maxLength: 2 }),
      fc.constantFrom(...'",;\n{}<>').map((char) => Buffer.from(char)),
    ),
  ),
);

/** Every place in a JSON value or a table that holds something. */
const slotsOf = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(value && typeof value === 'object' ? slotsOf(value) : []),
  ]);

function replacing(original, edits, isTarget = (_value) => true) {
  const copy = structuredClone(original);
  const slots = slotsOf(copy).filter(([holder, key]) => isTarget(holder[key]));
  for (const [place, value] of edits) {
    const [holder, key] = slots[place % slots.length];
    holder[key] = value;
  }
  return copy;
}

/** What the writer relies on. */
function expectFitToStore(project) {
  const texts = slotsOf(project)
    .map(([holder, key]) => holder[key])
    .filter((value) => typeof value === 'string');
  expect(texts.filter((text) => text.includes('\0') || !text.isWellFormed())).toEqual([]);
  const { columns, labels, tasks } = project;
  const names = [
    ...[project, ...columns, ...labels].map(({ name }) => name),
    ...tasks.map(({ title }) => title),
  ];
  expect(names.filter((name) => !name.trim() || Array.from(name).length > MAX_NAME_LENGTH)).toEqual([]);
  const keys = tasks.map(({ key }) => key);
  for (const task of tasks) {
    expect(Array.from(task.description ?? '').length).toBeLessThanOrEqual(MAX_DESCRIPTION_LENGTH);
    if (task.column)
      expect(columns).toContainEqual(expect.objectContaining({ name: task.column, status: task.status }));
    if (task.parentKey) expect(keys.filter((key) => key !== task.key)).toContain(task.parentKey);
    if (task.completedAt) expect(task.status).toBe('done');
    for (const label of task.labels ?? []) expect(labels.map(({ name }) => name)).toContain(label);
    for (const day of [task.startDate, task.dueDate].filter(Boolean))
      expect(new Date(day).toISOString().slice(0, 10)).toBe(day);
    for (const time of [task.createdAt, task.completedAt].filter(Boolean))
      expect(new Date(time).toISOString()).toBe(time);
  }
}

async function expectReadOrRefused(files) {
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const outcome = await read(file, { timeZone: 'Asia/Kolkata' }).catch((error) => {
        if (error instanceof AppError) return error;
        throw error;
      });
      if (!(outcome instanceof AppError)) return outcome.projects.forEach(expectFitToStore);
      expect(Object.entries(outcome.fields ?? {})).toEqual([
        [expect.stringMatching(/^(file|date_order)$/), expect.stringMatching(/^(is|has|must) \w/)],
      ]);
    }),
    RUNS,
  );
}

describe('damaged input gives a clear refusal, or a result that can be stored', () => {
  it.each([...TABLES, 'trello.json', 'github-rest-utf16.json', 'vikunja.zip'])('bytes of %s', (name) =>
    expectReadOrRefused(byteEdits.map((edits) => damage(fixture(name), edits))),
  );

  it.each(TABLES)('cells of %s', (name) => {
    const rows = parse(fixture(name), {
      bom: true,
      record_delimiter: ['\r\n', '\n'],
      relax_column_count: true,
      delimiter: name.startsWith('sheet') ? ';' : ',',
    });
    return expectReadOrRefused(
      editsOf(oddText).map((edits) => csvOf(replacing(rows, edits, (value) => typeof value === 'string'))),
    );
  });

  it.each(Object.keys(DOCUMENTS))('values of %s', (format) =>
    expectReadOrRefused(
      editsOf(fc.oneof(oddText, fc.double(), fc.jsonValue({ maxDepth: 2 }))).map((edits) =>
        replacing(DOCUMENTS[format], edits),
      ),
    ),
  );

  it('parts of a workbook', () =>
    expectReadOrRefused(
      fc
        .tuple(fc.constantFrom(...Object.keys(WORKBOOK)), byteEdits)
        .map(([path, edits]) =>
          zipOf({ ...WORKBOOK, [path]: damage(Buffer.from(WORKBOOK[path]), edits.slice(0, 1)) }),
        ),
    ));
});
