import { beforeEach, describe, expect, it } from 'vitest';
import { makeBoard, send, setMember, startApp } from '#harness';

const app = await startApp();
const me = await app.person('Mia', { timeZone: 'America/Los_Angeles' });
const board = await makeBoard(me);
for (const name of ['Ana Díaz', 'Anatol']) await board.shareWith(await app.person(name));
const stranger = await app.person('Zoltan');

// Still Wednesday 10 March in Los Angeles.
beforeEach(() => app.clock.set('2027-03-11T03:00:00Z'));

const PREVIEW = `query ($text: String!, $literal: [String!]) {
  quickAddPreview(projectId: "${board.id}", text: $text, literal: $literal) {
    title dueDate priority assignee { name } phrases { text }
  }
}`;
const read = async (text: string, literal?: string[]) =>
  (await me.gql(PREVIEW, { text, literal })).quickAddPreview[0];

describe('quick add', () => {
  it('reads a day, a priority and a person, and leaves what is taken back', async () => {
    const text = 'Pay rent friday !high @ana';
    expect(await read(text)).toEqual({
      title: 'Pay rent',
      dueDate: '2027-03-12',
      priority: 'HIGH',
      assignee: { name: 'Ana Díaz' },
      phrases: [{ text: 'friday' }, { text: '!high' }, { text: '@ana' }],
    });
    expect(await read(text, ['friday', '@ana'])).toMatchObject({
      title: 'Pay rent friday @ana',
      dueDate: null,
      priority: 'HIGH',
      assignee: null,
    });
  });

  it.each([
    ['today', '2027-03-10'],
    ['tomorrow', '2027-03-11'],
    ['by monday', '2027-03-15'],
    ['on sun', '2027-03-14'],
    ['in 3 days', '2027-03-13'],
    ['next week', '2027-03-17'],
    ['due 5 May', '2027-05-05'],
    ['Jan 2', '2028-01-02'],
    ['Wednesday 5 May', '2027-05-05'],
    ['friday next week', '2027-03-19'],
    ['2027-04-01', '2027-04-01'],
    ['by the 5th of May', '2027-05-05'],
    ['the day after tomorrow', '2027-03-12'],
  ])("reads '%s' from the person's own day", async (phrase, dueDate) => {
    expect(await read(`Call ${phrase}`)).toMatchObject({ title: 'Call', dueDate });
  });

  it.each([
    ['@me', 'Mia'],
    ['@DIAZ', 'Ana Díaz'],
    ['@anat', 'Anatol'],
    ['@zoltan', 'Zoltan'],
  ])('takes %s for %s', async (handle, name) => {
    expect((await read(`Call ${handle}`)).assignee).toEqual({ name });
  });

  it.each([
    'Call May',
    'Photograph the sun',
    'Buy pipe 3/4',
    'Release 1.2',
    'Friday drinks',
    'tomorrow',
    'Meet friday at 5pm',
    'Soak for 2 days',
    'Warranty 2 years',
    'Print in 3D',
    'Make a wish a day',
    'Notes of last friday',
    'Plan the weekend',
    'Ship !urgent',
    '!high',
    'Ask @an',
    'Ask @zol',
    'Mail ana@example.com',
    'Read https://example.com/blog/2027-03-12',
    'Fix /api/today',
    'Open notes.tomorrow',
    'Rename report-friday',
    'Order part 10-12-30',
    'Close bug #12 May',
    'Call a week from tomorrow',
    'Meet monday or tuesday',
    'Send it before friday',
    'Prepare slides for tomorrow',
    'Water every day until friday',
    'Pay each monday',
    'Pay weekly on monday',
    'Pay every fortnight on monday',
    'Pay every 5th tuesday',
    'Pay on the 1st of every month',
    'Run twice every week',
    'Call Bob next week on friday',
    'Call Bob next week friday',
    'Dentist in 2 weeks on monday',
    'Pay a week on friday',
    'Call in January on monday',
    'Renew domain on 5 May every year',
    'Renew domain on 2020-05-05 every year',
    'Renew domain in May every year',
    'Water plants tomorrow, every week',
    'Pay tax quarterly on 15 Jan',
    'Call mum this coming friday',
    'Pay the 5th of May',
    'Order for Cyber Monday today',
    'Book Good Friday 5 Jan',
    'Meet at 5 tomorrow',
    'Meet 5 pm tomorrow',
  ])('leaves "%s" as it is', async (title) => {
    expect(await read(title)).toEqual({ title, dueDate: null, priority: null, assignee: null, phrases: [] });
  });

  it.each([
    ['Book room 12 friday', 'Book room 12'],
    ['Turn the heating on tomorrow', 'Turn the heating on'],
    ['Check every plant tomorrow', 'Check every plant'],
    ['Check in tomorrow', 'Check in'],
    ['Review PR 12 tomorrow', 'Review PR 12'],
    ['Finish sprint 12 next week', 'Finish sprint 12'],
    ['Upgrade to Node 24 in 3 days', 'Upgrade to Node 24'],
    ['Release 2.10 tomorrow', 'Release 2.10'],
    ['Call May tomorrow', 'Call May'],
    ['Plan the week tomorrow', 'Plan the week'],
    ['Do this tomorrow', 'Do this'],
  ])('takes only the day out of "%s"', async (text, title) => {
    expect(await read(text)).toMatchObject({ title, dueDate: expect.any(String) });
  });

  it('takes either apostrophe in a name, and tells labels apart by their accents', async () => {
    const board = await makeBoard(me);
    await app.person('Sam O’Neil');
    for (const name of ['schön', 'schon', 'Café']) await send(me, 'POST', `${board.path}/labels`, { name });
    const text = "A @o'neil #SCHÖN\nB #schon #cafe";
    expect((await send(me, 'POST', `${board.path}/quick-add`, { text })).tasks).toMatchObject([
      { title: 'A', labels: [{ name: 'schön' }] },
      { title: 'B', labels: [{ name: 'Café' }, { name: 'schon' }] },
    ]);
  });

  it('looks up a hundred different names in one text, and leaves further ones in the title', async () => {
    const unknown = (count) => Array.from({ length: count }, (_, n) => `@q${n}`).join(' ');
    expect((await read(`Call ${unknown(99)} @zoltan`)).assignee).toEqual({ name: 'Zoltan' });
    expect((await read(`Call ${unknown(100)} @zoltan`)).title).toMatch(/@zoltan$/);
  });

  it('makes tasks of a pasted list, in its order', async () => {
    const { path, layout } = await makeBoard(me, ['First']);
    const text = '- F\r\n* E !low\n\n1. D\n- [ ] C today\n  B\nA';
    const { tasks } = await send(me, 'POST', `${path}/quick-add`, { text });
    expect(tasks).toMatchObject([{}, { priority: 'low' }, {}, { due_date: '2027-03-10' }, {}, {}]);
    expect((await layout())[0]).toBe('To do: First F E D C B A');
  });

  it('refuses no text, too many lines and a stranger', async () => {
    const add = async (who, text) => (await who.rest('POST', `/api${board.path}/quick-add`, { text })).status;
    expect([await add(me, ' \n'), await add(me, 'a\n'.repeat(501)), await add(stranger, 'a')]).toEqual([
      400, 400, 404,
    ]);
  });
});

describe('a label that is missing', () => {
  const previewOf = async (who, { path }, text: string, more = '') =>
    (await send(who, 'GET', `${path}/quick-add?text=${encodeURIComponent(text)}${more}`)).lines;

  it.each([
    ['Dig #soil #Soil #north-bed', ['soil', 'north-bed']],
    ['Dig #größe #2fa #c++ #日本', ['größe', '2fa', 'c++', '日本']],
    ['See #42, #home, C# and ## or #', []],
    ['#soil', []],
    ['#soil #seeds !high', []],
  ])('in "%s" is %j', async (text, names) => {
    const [line] = await previewOf(me, board, text);
    expect(line.missing_labels).toEqual(names.map((name) => ({ name, text: `#${name}` })));
  });

  it('is offered only to those who may add it, is never added unasked, and counts once it is there', async () => {
    const [own, editor] = await Promise.all([makeBoard(me), app.person()]);
    await setMember(me, own, editor, 'editor');
    const text = 'Dig friday #soil';
    expect(await previewOf(editor, own, text)).toMatchObject([{ title: 'Dig #soil', missing_labels: [] }]);
    expect(await previewOf(me, own, text, '&literal=%23soil&literal=friday')).toMatchObject([
      { title: text, missing_labels: [] },
    ]);

    const { tasks } = await send(me, 'POST', `${own.path}/quick-add`, { text });
    expect(tasks).toMatchObject([{ title: 'Dig #soil', labels: [] }]);
    expect((await send(me, 'GET', `${own.path}/labels`)).labels).toEqual([]);

    await send(me, 'POST', `${own.path}/labels`, { name: 'soil' });
    const ask = ({ id }) =>
      `quickAddPreview(projectId: "${id}", text: "${text}") { title labels { name } missingLabels { name } }`;
    expect(await me.gql(`{ here: ${ask(own)} there: ${ask(board)} }`)).toEqual({
      here: [{ title: 'Dig', labels: [{ name: 'soil' }], missingLabels: [] }],
      there: [{ title: 'Dig #soil', labels: [], missingLabels: [{ name: 'soil' }] }],
    });
  });
});
