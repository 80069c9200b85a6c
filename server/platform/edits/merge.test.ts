import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '#harness/random';
import { mergeText } from './merge.ts';
import { mergeLines } from './merge-lines.ts';

const lines = fc.array(fc.constantFrom('', 'a', 'b', 'a longer line'), { maxLength: 40 });
const splice = fc.tuple(fc.nat(40), fc.nat(3), fc.array(fc.constantFrom('', 'a', 'new'), { maxLength: 5 }));
const edit = fc.array(splice, { maxLength: 3 });
const edited = (base: string[], splices) =>
  splices.reduce((text, [at, removed, added]) => text.toSpliced(at, removed, ...added), base).join('\n');

it('never merges two edits into more text than they hold together', () => {
  let merges = 0;
  const property = fc.property(lines, edit, edit, (base, first, second) => {
    const [ours, theirs] = [edited(base, first), edited(base, second)];
    const merged = mergeText(base.join('\n'), ours, theirs);
    if (merged !== undefined && merged !== ours && merged !== theirs) merges++;
    return (merged ?? '').length <= ours.length + theirs.length + 1;
  });
  fc.assert(property, { seed: Number(SEED), numRuns: 2000 });
  expect(merges).toBeGreaterThan(100);
});

it('gives the text of the merge by line, wherever that has no clash', () => {
  let merges = 0;
  const property = fc.property(lines, edit, edit, (base, first, second) => {
    const texts = [base.join('\n'), edited(base, first), edited(base, second)] as const;
    const byLine = mergeLines(...texts);
    fc.pre(byLine !== undefined);
    if (!texts.includes(byLine)) merges++;
    return mergeText(...texts) === byLine;
  });
  fc.assert(property, { seed: Number(SEED), numRuns: 1000 });
  expect(merges).toBeGreaterThan(50);
});
