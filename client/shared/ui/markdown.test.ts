import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { checklists, withBox } from './checklist.ts';
import { mentions } from './markdown-mentions.ts';

const parser = new MarkdownIt({ linkify: true }).use(checklists).use(mentions);

describe('a checklist', () => {
  const linesOf = (source: string) =>
    Array.from(parser.render(source).matchAll(/data-line="(\d+)"/g), ([, line]) => Number(line));

  it.each([
    ['- [ ] a\n- [x] b\n- [X]', [0, 1, 2]],
    ['> 1. [ ] a\n>    * [ ] b\n\n-\n  [ ] c', [0, 1, 4]],
    ['- [x] a\n\n[x]: https://example.com', [0]],
    ['```\n- [ ] a\n```\n[ ] b\n\n- c [ ]\n- [x](https://example.com)\n- \\[ ] d', []],
  ])('in %j has boxes on the lines %j', (source, lines) => {
    expect(linesOf(source)).toEqual(lines);
  });

  it.each(['\n', '\r\n', '\r'])('is ticked in one place, with lines that end in %j', (end) => {
    const textWith = (box: string) =>
      ['```', '- [ ] a', '```', '- [ ] a', `- ${box} a [ ] [x]`, ''].join(end);
    const [, line = 0] = linesOf(textWith('[ ]'));
    expect(withBox(textWith('[ ]'), line, true)).toBe(textWith('[x]'));
    expect(withBox(textWith('[X]'), line, false)).toBe(textWith('[ ]'));
  });
});

it('shows a mention as a name, which stays text, and leaves code and unknown handles alone', () => {
  const env = { mentions: new Map([['ana', '<b>*Ana*</b> https://example.com']]) };
  expect(parser.renderInline('@Ana. `@ana` \\@ana @anabel', env)).toBe(
    '<span class="mention">@&lt;b&gt;*Ana*&lt;/b&gt; https://example.com</span>. <code>@ana</code> @ana @anabel',
  );
});
