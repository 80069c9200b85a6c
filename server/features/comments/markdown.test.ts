import { expect, it } from 'vitest';
import { handlesIn, plainTextOf } from './markdown.ts';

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
])('finds in %j the handles %j', (source, handles) => {
  expect(handlesIn(source)).toEqual(handles);
});

it('gives the words of a text, with names for its mentions', () => {
  const source =
    '# Plan\n\n**Ask** @ANA or @who,\nsee [this](https://example.com) &amp; `@ana`\n\n```\n<b>\n```';
  expect(plainTextOf(source, new Map([['ana', 'Ana *Ortiz*']]))).toBe(
    'Plan\nAsk @Ana *Ortiz* or @who,\nsee this & @ana\n<b>',
  );
});
