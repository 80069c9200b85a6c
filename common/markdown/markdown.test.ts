import { describe, expect, it } from 'vitest';
import { markdownOfImage } from './images.ts';
import { handlesIn, htmlOf, plainTextOf, unticked, withBoxes } from './index.ts';

describe('a checklist', () => {
  const linesOf = (source: string) =>
    Array.from(htmlOf(source).matchAll(/data-line="(\d+)"/g), ([, line]) => Number(line));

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
    expect(withBoxes(textWith('[ ]'), [line], true)).toBe(textWith('[x]'));
    expect(withBoxes(textWith('[X]'), [line], false)).toBe(textWith('[ ]'));
  });

  it('is unticked wherever it shows as one, and nowhere else', () => {
    const rest = '\n\n```\n- [x] b\n```\n\nCode:\n\n    - [x] c\n\n- [x](https://example.com)\n- [x]d';
    expect(unticked(`> - [x] a [x]\n\n1. - [X] b${rest}`)).toBe(`> - [ ] a [x]\n\n1. - [ ] b${rest}`);
  });
});

describe('a mention', () => {
  const known = [
    'ana',
    'ben',
    'cy',
    'dee',
    'ana.ortiz@example.com',
    'first_last_name',
    '李明',
    'zoë',
    'o',
    'de',
  ];
  const names = new Map([...known, "o'neil"].map((handle) => [handle, 'Someone']));

  it.each([
    ['@Ana, and @ben. Again @ANA!', ['ana', 'ben']],
    ["(@ana) **@ben** _@cy_ @dee's", ['ana', 'ben', 'cy', 'dee']],
    ['> - @ana\n\n| a |\n| - |\n| @ben |', ['ana', 'ben']],
    ['@ana.ortiz@example.com. @first_last_name', ['ana.ortiz@example.com', 'first_last_name']],
    ['请@李明 看, @Zoë', ['李明', 'zoë']],
    ['`@ana` and ``a ` @ana``', []],
    ['```\n@ana\n```\n\n~~~js\n@ana', []],
    ['Code:\n\n    @ana\n\n- item\n\n  ```\n  @ana\n  ```', []],
    ['A lone ` before @ana', ['ana']],
    ['ana@example.com https://example.com/?by=@ana example.com/@ana [@ana](https://example.com)', []],
    [String.raw`\@ana @ ana @`, []],
    ["@O'Neil", ["o'neil"]],
    ["@O'Neil's and @ANA’S, '@ben', @cy'll", ["o'neil", 'ana', 'ben', 'cy']],
    ["@O'Hara @o'hara @De'Andre", []],
  ])('in %j is one of %j', (source, handles) => {
    expect(handlesIn(source, names)).toEqual(handles);
  });

  it('shows as a name, which stays text, and code and unknown handles are left alone', () => {
    expect(
      htmlOf('@Ana. `@ana` \\@ana @anabel', new Map([['ana', '<b>*Ana*</b> https://example.com']])),
    ).toBe(
      '<p dir="auto"><span class="mention" dir="auto">@&lt;b&gt;*Ana*&lt;/b&gt; https://example.com</span>. <code>@ana</code> @ana @anabel</p>\n',
    );
  });
});

describe('an image', () => {
  const id = '01990000-0000-7000-8000-000000000003';

  it.each(['Plan.png', 'a](https://example.com) [b', '<b> `c` *d* \\ |', 'example.com @ana'])(
    'that is attached as %j keeps its name as text',
    (name) => {
      const source = markdownOfImage({ id, name });
      expect(htmlOf(source)).toMatch(
        new RegExp(`^<p dir="auto"><span data-attachment="${id}">[^<]+</span></p>`),
      );
      expect(plainTextOf(source)).toBe(name);
    },
  );

  it.each(['https://example.com/a.png', `//example.com/api/attachments/${id}/content`, 'api/auth/me'])(
    'from %s is a link',
    (address) => {
      expect(htmlOf(`![a](${address})`)).toBe(`<p dir="auto">!<a href="${address}">a</a></p>\n`);
    },
  );
});

it('gives the words of a text, with names for its mentions', () => {
  const source =
    '# Plan\n\n**Ask** @ANA or @who,\nsee [this](https://example.com) &amp; `@ana`\n\n```\n<b>\n```';
  expect(plainTextOf(source, new Map([['ana', 'Ana *Ortiz*']]))).toBe(
    'Plan\nAsk @Ana *Ortiz* or @who,\nsee this & @ana\n<b>',
  );
});
