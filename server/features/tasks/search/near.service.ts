import { memoize, minBy, sortBy, sumBy, uniq } from 'es-toolkit';
import type { z } from 'zod';
import { fold, hasWords } from '#common/text';
import type { Context } from '#platform/context';
import { parse } from '#platform/validation';
import { loadTask, taskFilter, visibleTasks } from '#features/tasks/tasks';
import { type Candidate, readCandidates } from './near.queries.ts';
import type { NearMatch } from './search.types.ts';
import { tokensOf, typosAllowedIn, typosOf } from './typos.ts';

const MAX_MATCHES = 20;
const MAX_WORDS = 8;

/** The tasks whose own text the filter's search misses only by typos, nearest first. */
export async function listNearMatches(ctx: Context, input: z.input<typeof taskFilter>): Promise<NearMatch[]> {
  const { search: typed, ...filter } = parse(taskFilter, input);
  const words = uniq(tokensOf(fold(typed ?? '')));
  if (words.length > MAX_WORDS || !words.some(typosAllowedIn)) return [];

  const candidates = await readCandidates(ctx, visibleTasks(ctx, filter), words);
  const judge = judgeOf(words);
  const near = candidates
    .flatMap((each) => judge(each) ?? [])
    .filter(({ text }) => !hasWords(text, typed ?? ''));
  const best = sortBy(near, ['typos', 'outsideTitle', ({ updatedAt }) => -updatedAt.getTime(), 'id']).slice(
    0,
    MAX_MATCHES,
  );

  const tasks = await Promise.all(best.map(({ id }) => loadTask(ctx, id)));
  return best.flatMap(({ search }, index) => (tasks[index] ? { task: tasks[index], search } : []));
}

type Judged = Candidate & { typos: number; outsideTitle: number; search: string };

function judgeOf(words: string[]): (candidate: Candidate) => Judged | undefined {
  // Tasks share most of their words.
  const counters = words.map((word) => ({ word, typosTo: memoize(typosOf(word)) }));
  return (candidate) => {
    const tokens = tokensOf(candidate.text);
    const found = [];
    for (const { word, typosTo } of counters) {
      const nearest = minBy(tokens, typosTo);
      if (nearest === undefined || typosTo(nearest) === Infinity) return undefined;
      found.push({ typos: typosTo(nearest), spelling: typosTo(nearest) === 0 ? word : nearest });
    }
    const [title = ''] = candidate.text.split('\n', 1);
    return {
      ...candidate,
      typos: sumBy(found, ({ typos }) => typos),
      outsideTitle: found.filter(({ spelling }) => !title.includes(spelling)).length,
      search: found.map(({ spelling }) => spelling).join(' '),
    };
  };
}
