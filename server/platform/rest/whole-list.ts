import { chunk } from 'es-toolkit';
import type { FastifyReply } from 'fastify';
import type { Context } from '../context.ts';
import { type Answer, JSON_TYPE } from '../http/answer.ts';
import { spoolSnapshot } from '../snapshot.ts';
import { sendDownload } from './download.ts';

/** Even of the largest items, this many make a string of only some megabytes. */
const FEW_ITEMS = 25;

/** An object's JSON up to the first item of its list, which comes last. */
const openingOf = (head: object, list: string): string =>
  JSON.stringify({ ...head, [list]: [] }).slice(0, -']}'.length);

/** The reply as it would be if the list held only the page after this cursor, and the cursor of the next page. */
export type ReadPage = (ctx: Context, after?: string) => Promise<{ body: object; next: string | undefined }>;

/** Sends a reply with all of a list, from one snapshot and with one page in memory. `onHead` sees the other fields. */
export async function sendWholeList(
  reply: FastifyReply,
  {
    ctx,
    list,
    readPage,
    onHead,
  }: { ctx: Context; list: string; readPage: ReadPage; onHead: (head: object) => void },
): Promise<FastifyReply> {
  async function* write(snapshot: Context): AsyncGenerator<string> {
    let after: string | undefined;
    let separator = '';
    do {
      // Renewed, as a context remembers all that it has loaded.
      const { body, next } = await readPage(snapshot.renewed(), after);
      const { [list]: items, ...head } = body as Record<string, unknown[]>;
      if (!after) {
        onHead(head);
        yield openingOf(head, list);
      }
      for (const item of items ?? []) {
        yield separator + JSON.stringify(item);
        separator = ',';
      }
      after = next;
    } while (after);
    yield ']}';
  }

  const text = await spoolSnapshot(ctx, write);
  return sendDownload(reply, {
    body: text.pieces(),
    size: text.size,
    mediaType: JSON_TYPE,
    release: () => text.close(),
  });
}

/** Writes a list that is in memory a few items at a time, as one string would take as much memory again. */
export function longListBody(body: object, list: string): Answer['body'] {
  const { [list]: items = [], ...head } = body as Record<string, unknown[] | undefined>;
  if (items.length <= FEW_ITEMS) return JSON.stringify(body);
  return function* () {
    yield openingOf(head, list);
    for (const [index, some] of chunk(items, FEW_ITEMS).entries())
      yield (index > 0 ? ',' : '') + JSON.stringify(some).slice(1, -1);
    yield ']}';
  };
}
