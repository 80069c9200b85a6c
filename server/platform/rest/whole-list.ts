import type { FastifyReply } from 'fastify';
import type { Context } from '../context.ts';
import { spoolSnapshot } from '../snapshot.ts';
import { sendDownload } from './download.ts';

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
        yield JSON.stringify({ ...head, [list]: [] }).slice(0, -']}'.length);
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
    mediaType: 'application/json; charset=utf-8',
    release: () => text.close(),
  });
}
