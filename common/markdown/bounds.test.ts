import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { handlesIn, htmlOf, plainTextOf } from './index.ts';

const names = new Map([['a', 'A long name '.repeat(40)]]);
const count = (html: string, tag: string) => html.match(new RegExp(`<${tag}[ >]`, 'g'))?.length ?? 0;
const tableOf = (columns: number, rows: number, row = 'x') =>
  `${'|a'.repeat(columns)}\n${'|-'.repeat(columns)}\n${`${row}\n`.repeat(rows)}\n`;

it('shows a table with more cells than characters as its text, and the table after it as a table', () => {
  const html = htmlOf(tableOf(250, 250, '@a') + tableOf(3, 2), names);
  expect([count(html, 'table'), count(html, 'td')]).toEqual([1, 6]);
  expect(html).toContain('|a'.repeat(250));
  expect(handlesIn(tableOf(250, 250, '@a'), names)).toEqual(['a']);
});

it('shows tables up to 10,000 cells in all', () => {
  const row = '|12'.repeat(10);
  expect(count(htmlOf(tableOf(10, 999, row)), 'td')).toBe(9990);
  expect(count(htmlOf(tableOf(10, 1000, row)), 'td')).toBe(0);
  expect(count(htmlOf(tableOf(10, 499, row).repeat(3)), 'table')).toBe(2);
});

it('keeps the words of links whose one address would be repeated without end', () => {
  const html = htmlOf(`[a]: /${'x'.repeat(5000)}\n\n${'[a] '.repeat(1000)}\n\n[last](/here)`);
  expect(count(html, 'a')).toBeLessThan(30);
  expect(html.match(/<\/a>/g)).toHaveLength(count(html, 'a'));
  expect(html).toContain(' a a a</p>');
  expect(html).toContain('<a href="/here">last</a>');
});

it('stops opening quotes that each look through the rest of the text', () => {
  const source = '> # a\nb\n'.repeat(10_000);
  expect(count(htmlOf(source), 'blockquote')).toBeLessThan(20);
  expect(plainTextOf(source).match(/b/g)).toHaveLength(10_000);
});

it.each(['> ', '- '])('shows what is nested in 200 of %j', (marker) => {
  expect(plainTextOf(`${marker.repeat(200)}deep\n\nafter`)).toMatch(/deep\nafter$/);
});

it('reads a long ordinary text as the parser without bounds does', () => {
  const section = [
    '## Plan\n\n> Ana wrote:\n>> Ben wrote:\n>> - one\n>>   1. two\n> so on\nlazily',
    '| Item | Cost |\n| - | -: |\n| Rent | 12,000.50 |\n| Tea |\n# Then',
    'See [the plan][plan].\n\n[plan]: https://example.com/plans/2027/first-quarter "The plan"',
  ].join('\n\n');
  const source = `${section}\n\n`.repeat(300);
  const tagsOf = (html: string) => html.match(/<(?!div)\w+/g);
  expect(tagsOf(htmlOf(source))).toEqual(tagsOf(new MarkdownIt({ breaks: true }).render(source)));
});

const PIECES = [
  '|a',
  '|-',
  '|',
  'x\n',
  '\n',
  '> ',
  '>',
  '- ',
  '- [x] ',
  '1. ',
  '# ',
  '```',
  '"',
  '&',
  '*',
  '_',
];
const LINKS = ['[a]', '[a]: /', '[', '](', '<', 'a@b.co ', 'http://a.b/', '语', '@a '];
const piece = fc.constantFrom(...PIECES, ...LINKS);
const run = fc
  .tuple(fc.array(piece, { minLength: 1, maxLength: 3 }), fc.constantFrom(1, 1, 30, 300))
  .map(([pieces, times]) => pieces.join('').repeat(times));
// Chance alone would seldom line up the rows of a table, or a reference with its uses.
const table = fc.tuple(fc.nat(300), fc.nat(300)).map(([columns, rows]) => `\n\n${tableOf(columns, rows)}`);
const reference = fc.nat(2000).map((length) => `\n\n[a]: /${'语'.repeat(length)}\n\n${'[a]'.repeat(300)}`);
const text = fc.array(fc.oneof({ arbitrary: run, weight: 6 }, table, reference)).map((runs) => runs.join(''));

it('makes output in proportion to any text', () => {
  const isInProportion = (source: string) =>
    htmlOf(source, names).length <= 60_000 + 100 * source.length &&
    plainTextOf(source, names).length <= 10_000 + 12 * source.length;
  fc.assert(fc.property(text, isInProportion), {
    seed: Number(process.env.TEST_SEED ?? 1),
    numRuns: 150,
  });
});

it('shows the marks of emphases that are nested more than 30 deep', () => {
  const html = htmlOf(`${'*a _a '.repeat(16)}b${' a_ a*'.repeat(16)}`);
  expect([html.match(/<em>/g).length, html.match(/<\/em>/g).length]).toEqual([30, 30]);
  expect(html).toContain('*a _a b a_ a*');
});
