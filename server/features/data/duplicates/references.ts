// A description names its images by id, and a view its labels and columns. In a copy they must name the copies of those.
import type { Context } from '#platform/context';
import type { CopyId } from '#platform/database/copy-rows';
import { type Sql, sql, trusted } from '#platform/database/sql';
import { pagesOf } from '#platform/paging/pages';
import { rewriteCopies, type Task, taskBytes } from '#features/tasks/tasks';

const UUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const EVERY_UUID = new RegExp(UUID, 'gi');

/** Makes a function for these texts that replaces each id whose copy is in one of the tables. */
export async function idTranslator(
  { db }: Context,
  texts: string[],
  copyId: CopyId,
  tables: string[],
): Promise<(text: string) => string> {
  const named = new Set(texts.flatMap((text) => text.match(EVERY_UUID) ?? []));
  const isStored = tables.map((table) => `exists (select from ${table} where id = pair.copy)`).join(' or ');
  const pairs = await db.rows<{ original: string; copy: string }>(sql`
    select * from (select original, ${copyId(sql`original`)} as copy from unnest(${[...named]}::uuid[]) as original) pair
    where ${trusted(isStored)}`);
  const copies = new Map(pairs.map(({ original, copy }) => [original, copy]));
  return (text) => text.replace(EVERY_UUID, (id) => copies.get(id.toLowerCase()) ?? id);
}

/** Points the descriptions of the `tasks t` that pass at the copies of their files, a page at a time. */
export async function pointAtCopiedFiles(ctx: Context, isCopy: Sql, copyId: CopyId): Promise<void> {
  const pages = pagesOf<Pick<Task, 'id' | 'title'> & { description: string }>(ctx, {
    select: sql`t.id, t.title, t.description`,
    from: sql`tasks t`,
    where: sql`${isCopy} and t.description ~* ${UUID}`,
    order: { name: 'number', keys: [sql`t.number`] },
    bytes: taskBytes,
  });
  for await (const page of pages) {
    const texts = page.map(({ description }) => description);
    const translate = await idTranslator(ctx, texts, copyId, ['attachments']);
    const rewritten = page
      .map((task) => ({ ...task, description: translate(task.description) }))
      .filter(({ description }, index) => description !== texts[index]);
    if (rewritten.length > 0) await rewriteCopies(ctx, rewritten);
  }
}
