import { expect, it } from 'vitest';
import { fold, foldCase } from './text.ts';

it('drops marks stacked beyond any script, which would take quadratic time to sort', () => {
  const stacked = (pairs: number) => `a${'\u0e48\u0e38'.repeat(pairs)}b`;
  expect([fold(stacked(50_000)), foldCase(stacked(50_000))]).toEqual([
    fold(stacked(15)),
    foldCase(stacked(15)),
  ]);
  expect(fold(stacked(15))).toHaveLength(32);
});
