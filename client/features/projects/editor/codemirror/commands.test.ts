import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { expect, it } from 'vitest';
import { editLink, toggleBold, toggleItalic } from './formatting.ts';
import { markdown } from './language.ts';
import { continueBlock, deleteMarker, toggleList } from './lists.ts';

/** One `|` is the caret, and two are the ends of a selection. */
function after(command, text: string): string {
  const doc = text.replaceAll('|', '');
  const anchor = text.indexOf('|');
  const head = Math.max(anchor, text.lastIndexOf('|') - 1);
  let state = EditorState.create({ doc, selection: { anchor, head }, extensions: markdown });
  ensureSyntaxTree(state, doc.length, Infinity);
  command({ state: state.update().state, dispatch: (transaction) => (state = transaction.state) });
  const { from, to, empty } = state.selection.main;
  return [state.sliceDoc(0, from), ...(empty ? [] : [state.sliceDoc(from, to)]), state.sliceDoc(to)].join(
    '|',
  );
}

it.each([
  ['a  |', 'a  \n|'],
  ['* a|', '* a\n* |'],
  ['- [x] a|b', '- [x] a\n- [ ] |b'],
  ['9) [ ] a |\n10) b', '9) [ ] a \n10) [ ] |\n10) b'],
  ['- a\n\t- b|', '- a\n\t- b\n\t- |'],
  ['- a\n- |', '- a\n\n|'],
  ['- [ ] a\n- [ ] |', '- [ ] a\n\n|'],
  ['- |', '|'],
  ['1. a\n    - b\n    - |', '1. a\n    - b\n2. |'],
  ['> a|', '> a\n> |'],
  ['> a\n> |', '> a\n\n|'],
  ['> - a\n> - |', '> - a\n>\n> |'],
  ['|- a', '\n|- a'],
  ['- - -|', '- - -\n|'],
  ['```\n  - a|\n```', '```\n  - a\n  |\n```'],
])('Enter in %j gives %j', (before, result) => expect(after(continueBlock, before)).toBe(result));

it.each([
  ['- [ ] |a', '- |a'],
  ['12. |a', '|a'],
  ['- a|', '- a|'],
])('Backspace at a marker in %j gives %j', (before, result) =>
  expect(after(deleteMarker, before)).toBe(result),
);

it.each([
  ['a |b| c', 'a **|b|** c'],
  ['a| b |c', 'a| **b** |c'],
  ['wo|rd', '**wo|rd**'],
  ['a |', 'a **|**'],
  ['a **|**', 'a |'],
  ['**a|**', '**a**|'],
  ['**a |**', '**a** |'],
  ['**a|a**', 'a|a'],
  ['**a |b**', 'a |b'],
  ['|__a__|', '|a|'],
  ['***|a|***', '*|a|*'],
  ['|***a***|', '|*a*|'],
  ['|# a\n\n- [ ] b|', '|# **a**\n\n- [ ] **b|**'],
])('bold in %j gives %j', (before, result) => expect(after(toggleBold, before)).toBe(result));

it.each([
  ['**|a|**', '***|a|***'],
  ['***|a|***', '**|a|**'],
  ['**|**', '***|***'],
  ['***a|***', '***a*|**'],
  ['_a|a_', 'a|a'],
])('italic in %j gives %j', (before, result) => expect(after(toggleItalic, before)).toBe(result));

it.each([
  ['|a|', '[a](|)'],
  ['|https://example.com|', '[|](https://example.com)'],
  ['a |', 'a [|]()'],
  ['[a|]()', '[a](|)'],
  ['[a|a](b)', '[aa](|b|)'],
])('a link in %j gives %j', (before, result) => expect(after(editLink, before)).toBe(result));

it.each([
  [false, '|', '- |'],
  [true, 'a|\n\n1. b|', '- [ ] a|\n\n1. [ ] b|'],
  [false, '- [x] a|', '- a|'],
  [true, '- [x] a|', 'a|'],
])('a list (with boxes: %s) of %j gives %j', (hasBoxes, before, result) => {
  expect(after(toggleList(hasBoxes), before)).toBe(result);
});

it.each(['*_', '[a](', '1. ', '> '])('reads 100,000 characters of %j into a small tree', (unit) => {
  let count = 0;
  markdown.parser.parse(unit.repeat(100_000 / unit.length)).iterate({ enter: () => void count++ });
  expect(count).toBeLessThan(200);
});
