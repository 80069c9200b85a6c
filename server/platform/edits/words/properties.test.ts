import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '#harness/random';
import { mergeText } from '../merge.ts';
import { mergeLines } from '../merge-lines.ts';
import { tokenizerFor } from './tokens.ts';

const options = { seed: Number(SEED), numRuns: 500 };

const ending = fc.constantFrom(' ', ' ', ' ', ' ', ', ', '. ', '.\n', '\r\n\r\n');
const endings = fc.array(ending, { minLength: 4, maxLength: 20 });
const edit = fc.array(
  fc.record({ at: fc.nat(19), removed: fc.nat(2), added: fc.array(ending, { maxLength: 2 }) }),
  {
    minLength: 1,
    maxLength: 2,
  },
);

/** A text and two edits of it, in which `wordOf` is given a name of its own for each word. */
const texts = (wordOf: (name: string, number: number) => string) =>
  fc.tuple(endings, edit, edit).map(([base, ...edits]) => {
    let count = 0;
    const wordsFor = (ends: string[]) => ends.map((end) => wordOf(`w${++count}`, count) + end);
    const words = wordsFor(base);
    const [ours, theirs] = edits.map((splices) =>
      splices.reduce(
        (text, { at, removed, added }) => text.toSpliced(at, removed, ...wordsFor(added)),
        words,
      ),
    );
    return [words.join(''), ours.join(''), theirs.join('')] as const;
  });

/** Checks the texts that clash by line and merge by word, of which there must be many. */
function forEachWordMerge(arbitrary: ReturnType<typeof texts>, check) {
  let merges = 0;
  const property = fc.property(arbitrary, (versions) => {
    const merged = mergeText(...versions);
    if (merged === undefined || mergeLines(...versions) !== undefined) return;
    merges++;
    check(versions, merged);
  });
  fc.assert(property, options);
  expect(merges).toBeGreaterThan(30);
}

it('keeps each word that either side typed, once, and none that either removed', () => {
  const wordsIn = (text: string): string[] => text.match(/\w+/g) ?? [];
  forEachWordMerge(
    texts((name) => name),
    (versions, merged) => {
      const [base, ours, theirs] = versions.map(wordsIn);
      const kept = base.filter((word) => ours.includes(word) && theirs.includes(word));
      const typed = [...ours, ...theirs].filter((word) => !base.includes(word));
      expect(wordsIn(merged).sort()).toEqual([...kept, ...typed].sort());
    },
  );
});

it('adds nothing when a merged edit is sent again, also among words that repeat', () => {
  forEachWordMerge(
    texts((_, number) => ['the', 'very', 'very', 'cat'][number % 4]),
    ([base, ...edits], merged) => {
      for (const again of edits) expect([merged, undefined]).toContain(mergeText(base, again, merged));
    },
  );
});

it('merges changes of any two different words of a sentence', () => {
  const places = fc.uniqueArray(fc.nat(7), { minLength: 2, maxLength: 2 });
  const words = fc.array(fc.constantFrom('the', 'red', 'Größe', 'кот', '👩‍👩‍👧'), { minLength: 8, maxLength: 8 });
  const property = fc.property(words, places, (base, [first, second]) => {
    const ours = base.with(first, 'ours');
    const [from, ...edits] = [base, ours, base.with(second, 'theirs')].map((text) => text.join(' '));
    expect(mergeText(from, edits[0], edits[1])).toBe(ours.with(second, 'theirs').join(' '));
  });
  fc.assert(property, options);
});

it('cuts any text into tokens of whole graphemes', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'a .\r\n1京あกำ้\u0301\u200d\ufe0f\u0600👩🏽🇩각क्ष', '\r\n', '\u1100', '\u1161'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  const property = fc.property(fc.string({ unit, maxLength: 600, size: 'max' }), (text) => {
    const starts = new Set(Array.from(segmenter.segment(text), ({ index }) => index));
    let joined = '';
    for (const token of tokenizerFor(text)(text)) {
      if (!starts.has(joined.length)) return false;
      joined += token.text;
    }
    return joined === text;
  });
  fc.assert(property, { ...options, numRuns: 100 });
});
