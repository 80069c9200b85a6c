import fc from 'fast-check';
import { expect, it } from 'vitest';
import { asShown, asStored } from './text.ts';

const textOf = (...units: string[]) =>
  fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\t', '🌱', ...units) });
const stored = textOf('\n', '\r\n', '\r');

it('stores a text that was not edited as it was', () => {
  fc.assert(fc.property(stored, (text) => void expect(asStored(asShown(text), text)).toBe(text)));
});

it('stores any edit so that it shows as it was typed', () => {
  fc.assert(
    fc.property(
      stored,
      textOf('\n'),
      (text, edited) => void expect(asShown(asStored(edited, text))).toBe(edited),
    ),
  );
});

it.each([
  ['a\r\nb\nc\r', 'a\nbx\nc\n', 'a\r\nbx\nc\r'],
  ['a\r\nb\nc\r', '**a**\n**b**\n**c**\n', '**a**\r\n**b**\n**c**\r'],
  ['a\r\nb', 'a\nb\nc', 'a\r\nb\r\nc'],
  ['a\nb\r\nc\nd', 'a\nb1\nb2\nc\nd', 'a\nb1\r\nb2\r\nc\nd'],
  ['a\nb\nc\r\nd', 'a\nc\nd', 'a\nc\r\nd'],
  ['a\rb\nc', 'a\n\nc', 'a\r\r\nc'],
])('keeps the line ends of %j when it is edited to %j', (before, edited, after) => {
  expect(asStored(edited, before)).toBe(after);
});
