import { chunk, noop } from 'es-toolkit';
import { shallowReactive, watch } from 'vue';
import { apollo, type Delivery } from '@/shared/api/apollo.ts';
import {
  type ExcerptFragment,
  SearchExcerptsDocument,
  type TaskSummaryFragment as Task,
} from '@/shared/generated/graphql.ts';
import { matchesWords } from '@/shared/text.ts';

const BATCH_SIZE = 25;

/** Reads an excerpt for each task whose title does not show why it was found, and again when the task changes. */
export function useExcerpts(
  search: () => string,
  tasks: () => Task[] | undefined,
): (task: Task) => ExcerptFragment | null | undefined {
  const excerpts = shallowReactive(new Map<string, ExcerptFragment | null>());
  const asked = new Set<string>();
  const keyOf = ({ id, version }: Task): string => `${id} ${version} ${search()}`;
  const needsOne = (task: Task): boolean => !matchesWords(task.title, search());

  async function read(batch: Task[], words: string): Promise<void> {
    const { data } = await apollo.query({
      query: SearchExcerptsDocument,
      variables: { ids: batch.map(({ id }) => id), search: words },
      fetchPolicy: 'no-cache',
      context: { isOutOfTurn: true } satisfies Delivery,
    });
    if (words === search())
      for (const { id, searchExcerpt } of data.tasksById) excerpts.set(id, searchExcerpt);
  }

  watch(
    [search, tasks],
    ([words, found = []], [before]) => {
      if (words !== before) asked.clear();
      const wanted = found.filter((task) => needsOne(task) && !asked.has(keyOf(task)));
      for (const task of wanted) asked.add(keyOf(task));
      // A result is of use without its excerpt.
      for (const batch of chunk(wanted, BATCH_SIZE)) read(batch, words).catch(noop);
    },
    { immediate: true },
  );

  // That of an earlier search stays until the next is there, so that rows keep their height while a person types.
  return (task) => (needsOne(task) ? excerpts.get(task.id) : null);
}
