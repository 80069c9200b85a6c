import { range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import {
  fixture,
  read,
  readTasks,
  refusalOf,
  tasksOf,
  textCell,
  workbookOf,
  zipOf,
} from '#harness/import-files';

const MEBIBYTE = 2 ** 20;
const cut = (name, before) => fixture(name).subarray(0, fixture(name).lastIndexOf(before));

/** A zip whose list of files gives another unpacked size for the first. */
function claiming(size, files) {
  const zip = zipOf(files);
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

describe('a file is refused with its cause', () => {
  it.each([
    ['JSON', cut('trello.json', '"cards"'), /JSON that is truncated/],
    ['UTF-16', fixture('github-rest-utf16.json').subarray(0, 501), /truncated/],
    ['UTF-8', Buffer.from('title\nCafé\n会议').subarray(0, -1), /truncated/],
    ['a zip', fixture('vikunja.zip').subarray(0, 1500), /zip that is truncated/],
    [
      'CSV in a quoted cell',
      cut('jira.csv', 'chains'),
      /truncated, or has a quote that is never closed, from line 3/,
    ],
    ['CSV in a row', cut('asana.csv', 'flyers'), /truncated: it ends in the middle of a row/],
    ['CSV in its header', cut('jira.csv', 'Status,'), /truncated/],
  ])('when it is truncated %s', async (_, file, cause) => {
    expect(await refusalOf(file)).toMatch(cause);
  });

  it.each([
    [' \n', /file is empty/],
    ['%PDF-1.7', /is a PDF/],
    ['<?xml version="1.0"?><rss/>', /is XML/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old Excel workbook/],
    [
      Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000', 'hex'),
      /neither text nor a zip/,
    ],
    ['// Saved today\n[{"title":"Map","number":1}]', /JSON that is truncated or invalid/],
    ['A letter\nNotes\nDear Ana\n', /no known format/],
    [{ hello: 'world' }, /JSON in no known format/],
    [zipOf({ 'notes.txt': 'Hello' }), /zip in no known format/],
    ['x,y\n1,2\n', /no column is called "Title"/],
    ['title,due\nPaint,red,2027-01-01\n', /more cells on line 2/],
    ['title,notes\n"Paint,red\nSand,"fine"\n', /quote that is never closed, from line 2/],
  ])('when it is unknown or malformed (case %$)', async (file, cause) => {
    expect(await refusalOf(file)).toMatch(cause);
  });

  it('when it is not in the format asked for', async () => {
    expect(await refusalOf(fixture('trello.json'), { format: 'jira' })).toMatch(/not in the format jira/);
    expect(await refusalOf(fixture('jira.csv'), { format: 'trello' })).toMatch(/not in the format trello/);
  });

  it.each([
    ['bytes', () => Buffer.alloc(200 * MEBIBYTE + 1), 'be at most 200 MiB'],
    [
      'unpacked bytes',
      () => claiming(200 * MEBIBYTE + 1, { 'data.json': [] }),
      'be at most 200 MiB when unpacked',
    ],
    ['rows', () => `title\n${'a\n'.repeat(200_001)}`, 'have at most 200,000 rows'],
    ['cards', () => ({ name: 'Big', cards: Array(200_001).fill({}) }), 'have at most 200,000 tasks'],
    ['projects', () => Array(1001).fill({ title: 'Small', tasks: [] }), 'have at most 1,000 projects'],
    [
      'uses of one shared text',
      () => {
        const sheet = ['name="A"', textCell('Title'), ...Array(201).fill('<c t="s"><v>0</v></c>')];
        return zipOf(workbookOf([sheet], { strings: `<si><t>${'a'.repeat(MEBIBYTE)}</t></si>` }));
      },
      'be at most 200 MiB when unpacked',
    ],
  ])('when it has too many %s', async (_, file, limit) => {
    expect(await refusalOf(file())).toBe(`TOO_LARGE file must ${limit}`);
  });

  it('when a zip unpacks to more than it says', async () => {
    expect(await refusalOf(claiming(10, { 'data.json': ' '.repeat(MEBIBYTE) }))).toMatch(
      /damaged \(too many bytes/,
    );
  });
});

describe('what does not fit a project is kept', () => {
  it('a long title goes on in the description, and a long description in comments', async () => {
    const [title, notes] = ['🌱'.repeat(545), 'n'.repeat(250_000)];
    const [task] = await readTasks(`title,notes\n${title},${notes}\n`);
    expect(task.title).toBe('🌱'.repeat(500));
    expect(task.comments.length).toBeGreaterThan(0);
    expect(task.description + task.comments.map(({ body }) => body).join('')).toBe(
      `…${'🌱'.repeat(45)}\n\n${notes}`,
    );
  });

  it('columns and labels beyond the limits are named in the description', async () => {
    const imported = await read(
      `title,list,tags\n${range(1001)
        .map((n) => `Task,List ${n},Tag ${n}\n`)
        .join('')}`,
    );
    expect(imported.projects[0].columns).toHaveLength(28);
    expect(imported.projects[0].labels).toHaveLength(1000);
    expect(tasksOf(imported).at(-1).description).toBe('- **Column:** List 1000\n- **Label:** Tag 1000');
  });

  it('a link that leads nowhere or in a circle is named in the description', async () => {
    expect(await readTasks('id,title,parent\n1,Hen,2\n2,Egg,1\n3,Fox,9\n')).toMatchObject([
      { parent: 'Egg' },
      { parent: undefined, description: '- **Parent:** Hen' },
      { parent: undefined, description: '- **Parent:** 9' },
    ]);
  });
});
