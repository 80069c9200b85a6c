import { describe, expect, it } from 'vitest';
import { rangesOf, wordsOf } from '#common/matches';
import { editTask, makeBoard, send, setMember, startApp } from '#harness';

const app = await startApp();

async function garden(titles: string[] = []) {
  const ana = await app.person('Ana');
  const board = await makeBoard(ana, titles);
  const ask =
    (path: string) =>
    async (search: string, more = '', who = ana) =>
      (await send(who, 'GET', `${path}?s=${encodeURIComponent(search)}${more}`)).results;
  return { ana, board, search: ask('/search'), near: ask('/search/near-matches') };
}

const titlesOf = (results) => results.map(({ task }) => task.title);

it.each([
  ['Große Straße', 'strasse GROS', ['Groß', 'Straße']],
  ['Cafe\u0301 crème', 'café creme', ['Cafe\u0301', 'crème']],
  ['ΟΔΟΣ ﬁne', 'οδος fin', ['ΟΔΟΣ', 'ﬁn']],
  ['👩‍🌾 banana', 'ana', ['anana']],
  ['a <b> (c) 100%', '<b> (c) %', ['<b>', '(c)', '%']],
  ['שָׁלוֹם 회의', 'שלום 회의', ['שָׁלוֹם', '회의']],
])('marks in "%s" what "%s" finds', (text, search, marked) => {
  expect(rangesOf(text, wordsOf(search)).map((range) => text.slice(...range))).toEqual(marked);
});

describe('a result', () => {
  it('names its project, and quotes the words that its title lacks', async () => {
    const { ana, board, search } = await garden(['Order compost', 'Weed']);
    await board.addTask({
      title: 'Dig',
      description: '# Plan\n\nWork in the **Kompöst** and <b>compost</b>.',
    });
    const say = (body) => send(ana, 'POST', `/tasks/${board.tasks[1].id}/comments`, { body });
    await send(ana, 'DELETE', `/comments/${(await say('Deleted compost')).id}`);
    await say('Nettles go on the `compost`');

    const excerpts = (results) =>
      Object.fromEntries(results.map(({ task, excerpt }) => [task.title, excerpt]));
    const results = await search('compost');
    expect(results[0].project).toEqual({ id: board.id, name: 'Garden' });
    expect(excerpts(results)).toEqual({
      'Order compost': null,
      Dig: { source: 'description', text: '…Work in the Kompöst and <b>compost</b>.' },
      Weed: { source: 'comment', text: 'Nettles go on the compost' },
    });
    expect((await search('dig kompost'))[0].excerpt.text).toBe(
      'Plan Work in the Kompöst and <b>compost</b>.',
    );
    expect(await search(board.tasks[0].identifier)).toMatchObject([{ excerpt: null }]);
  });

  it.each([
    ['deep in a long text', `${'Große Äpfel. '.repeat(7000)}A needle here. ${'More. '.repeat(99)}`],
    ['across two pieces', `${'a '.repeat(999)}needle ${'b '.repeat(999)}`],
    ['among emoji', `${'🌱'.repeat(3000)}xneedle${'🌱'.repeat(3000)}`],
    ['in the address of a link', 'See [the plan](https://example.com/needle).'],
  ])('has a short excerpt of a word %s', async (_, description) => {
    const { board, search } = await garden();
    await board.addTask({ description });
    const [{ excerpt }] = await search('NEEDLE');
    expect(excerpt.text).toMatch(/^.{0,31}needle.{0,131}$/u);
    expect(excerpt.text.isWellFormed()).toBe(true);
  });
});

describe('near matches', async () => {
  const { board, near, search } = await garden([
    'Order compost',
    'Repair the greenhouse door',
    'Gewächshaustür ölen',
    'Купить семена',
    'Bed 42',
  ]);
  await board.addTask({ title: 'Sow', description: 'Mix the compost with sand.' });

  it.each([
    ['compsot', ['Order compost', 'Sow']],
    ['oder kompost', ['Order compost']],
    ['grenhose', ['Repair the greenhouse door']],
    ['repair teh dor', ['Repair the greenhouse door']],
    ['gewachshuas', ['Gewächshaustür ölen']],
    ['семна', ['Купить семена']],
    ['bed 43', []],
    ['compost', []],
    ['tractor', []],
    ['%_\\', []],
    ['', []],
  ])('of "%s" are %j', async (typed, titles) => {
    expect(titlesOf(await near(typed))).toEqual(titles);
  });

  it('say how they spell the search, and are no part of its results', async () => {
    expect(await near('Compsot snad')).toMatchObject([
      { search: 'compost sand', excerpt: { text: 'Mix the compost with sand.' } },
    ]);
    expect(await search('compsot')).toEqual([]);
  });

  it('keep to the rights and the filters', async () => {
    const { ana, board, near } = await garden(['Compost A', 'Compost B', 'Compost C', 'Compost D']);
    const [ben, other] = await Promise.all([app.person(), makeBoard(ana, ['Compost E'])]);
    const [a, b, c] = board.tasks;
    await editTask(ana, a, { priority: 'high' });
    await editTask(ana, b, { archived: true });
    await send(ana, 'DELETE', `/tasks/${c.id}`);
    const found = async (more, who?) => titlesOf(await near('compsot', more, who)).sort();
    const byId = async (who) =>
      (await who.gql(`{ tasksById(ids: ["${c.id}", "${b.id}", "${other.tasks[0].id}"]) { title } }`))
        .tasksById;

    expect(await found('&priority=high')).toEqual(['Compost A']);
    expect(await found('&archived=only')).toEqual(['Compost B']);
    expect(await found(`&project=${other.id}`)).toEqual(['Compost E']);
    expect([await found(`&project=${board.id}`, ben), await byId(ben)]).toEqual([[], []]);
    await setMember(ana, board, ben, 'viewer');
    expect([await found('', ben), await byId(ben)]).toEqual([
      ['Compost A', 'Compost D'],
      [{ title: 'Compost B' }],
    ]);
  });

  it('reach behind the last changed tasks for one typo of any kind, and are at most 20', async () => {
    const { ana, board, near } = await garden(['Prune the apple tree', 'Wheelbarrow']);
    const text = Array.from({ length: 500 }, (_, index) => `Filler ${index}`).join('\n');
    for (const _ of [1, 2]) await send(ana, 'POST', `${board.path}/quick-add`, { text });

    for (const typed of ['prume', 'prxne', 'pune', 'aple', 'appel', 'applle', 'tere', 'trae', 'xpple'])
      expect(titlesOf(await near(typed)), typed).toEqual(['Prune the apple tree']);
    expect(titlesOf(await near('wheelbarow'))).toEqual(['Wheelbarrow']);
    expect(await near('filer')).toHaveLength(20);
  });
});
