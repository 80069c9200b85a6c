import { wordsOf } from '#common/matches';
import { fold, hasWords } from '#common/text';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { ExtensionPoint } from '#platform/extension-point';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { matchesSearch } from '#platform/text/search';
import { searchOf } from '#platform/validation';
import type { Task } from '#features/tasks/tasks';
import { passageAround } from './passage.ts';
import type { SearchExcerpt, Source } from './search.types.ts';

/** Further texts to quote from: a select of the task's id, a `search_text`, the Markdown, and a value to order by. */
export const excerptSources = new ExtensionPoint<{ source: Source; texts: Sql }>();

/** Shows why a search finds a task that the caller was already shown. Null where its title shows that, or no text does. */
export async function excerptFor(
  ctx: Context,
  { id, title, description }: Pick<Task, 'id' | 'title' | 'description'>,
  typed: string,
): Promise<SearchExcerpt | null> {
  const search = searchOf({ search: typed });
  const unseen = wordsOf(search).filter((word) => !fold(title).includes(word));
  if (unseen.length === 0) return null;
  const quote = (source: Source, markdown: string): SearchExcerpt | null => {
    const text = passageAround(markdown, unseen);
    return text ? { source, text } : null;
  };
  if (description && hasWords(description, unseen.join(' '))) return quote('description', description);

  for (const { source, texts } of excerptSources.in(ctx)) {
    const [first] = await loadChildren<{ markdown: string }>(
      ctx,
      id,
      sql`select texts.markdown from (${texts}) as texts (task_id, words, markdown, place)
        where texts.task_id = ${PARENT_ID} and ${matchesSearch(sql`texts.words`, search)}
        order by texts.place limit 1`,
    );
    if (first) return quote(source, first.markdown);
  }
  return null;
}
