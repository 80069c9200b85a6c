import { z } from 'zod';
import { searchText } from '../validation.ts';

const DEFAULT_LIMIT = 20;
const MAX_LIMIT = 100;
// Keeps the offset within GraphQL's 32-bit Int.
const MAX_PAGE = 20_000_000;

/** A bad number falls back to the default and a large one to the maximum, as REST clients expect. */
const lenientCount = (fallback: number, max: number): z.ZodType<number> =>
  z
    .preprocess(
      (sent) => (/^0*[1-9]\d*$/.test(String(sent)) ? Math.min(Number(sent), max) : fallback),
      z.int(),
    )
    .default(fallback);

export const searchQuery = z.object({
  s: searchText.optional().describe('Words that must all occur, whatever their case or accents.'),
});

export const listQuery = searchQuery.extend({
  page: lenientCount(1, MAX_PAGE).describe('The page, counted from 1.'),
  limit: lenientCount(DEFAULT_LIMIT, MAX_LIMIT).describe(`Rows a page, at most ${MAX_LIMIT}.`),
});

export function pageOf({ page, limit }: z.output<typeof listQuery>): { first: number; offset: number } {
  return { first: limit, offset: (page - 1) * limit };
}
