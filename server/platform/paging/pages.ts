import { MAX_PAGE_SIZE } from '#common/limits';
import type { Context } from '../context.ts';
import { Connection, type Listing, type Page, type PageRequest } from './connection.ts';

/** What a page may hold of text where a whole list is read through. */
export const PAGE_BYTES = 2_000_000;

/** All of a listing, a page at a time. Give it `bytes` where its rows can be large. */
export async function* pagesOf<Row>(ctx: Context, listing: Listing): AsyncGenerator<Row[]> {
  let request: PageRequest | undefined = { first: MAX_PAGE_SIZE, maxBytes: PAGE_BYTES };
  while (request) {
    const page: Page<Row> = await new Connection<Row>(ctx, listing, request).pageInfo;
    if (page.nodes.length > 0) yield page.nodes;
    request = page.hasNextPage ? { ...request, after: page.endCursor } : undefined;
  }
}
