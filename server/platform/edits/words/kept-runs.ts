import { diffArrays } from 'diff';

/** With more words added and removed, all from the first to the last is one change. */
const MAX_CHANGED_WORDS = 1000;

/** How many more pairs of words the diffs of one merge may compare. Words that repeat make a diff compare many. */
export interface Budget {
  comparisons: number;
}

interface Words {
  old: string[];
  fresh: string[];
}

/** `count` words that two lists share, and where they start in each. */
interface Run {
  old: number;
  fresh: number;
  count: number;
}

/** What two lists of words share, in order, given how many at their start and end are known to be the same. */
export function keptRuns(
  words: Words,
  { head, tail }: { head: number; tail: number },
  budget: Budget,
): Run[] {
  const [oldEnd, freshEnd] = [words.old.length - tail, words.fresh.length - tail];
  const parts = diffArrays(words.old.slice(head, oldEnd), words.fresh.slice(head, freshEnd), {
    maxEditLength: budget.comparisons > 0 ? MAX_CHANGED_WORDS : 0,
    comparator: (a, b) => budget.comparisons-- > 0 && a === b,
  });

  const runs = [{ old: 0, fresh: 0, count: head }];
  let [old, fresh] = [head, head];
  for (const { added, removed, count } of parts ?? []) {
    if (!added && !removed) runs.push({ old, fresh, count });
    if (!added) old += count;
    if (!removed) fresh += count;
  }
  runs.push({ old: oldEnd, fresh: freshEnd, count: tail });
  for (const [at, run] of runs.entries()) {
    const [before, after] = [runs[at - 1], runs[at + 1]];
    if (before && after) runs[at] = balanced(words, before, run, after);
  }
  return runs;
}

/** Among equal words, the diff takes a replaced word for one that is added here and one that is removed further on. */
function balanced(words: Words, before: Run, run: Run, after: Run): Run {
  const offsetOf = ({ old, fresh }: Run): number => fresh - old;
  const [gained, lost] = [offsetOf(run) - offsetOf(before), offsetOf(run) - offsetOf(after)];
  if (gained * lost <= 0) return run;
  const shift = Math.min(Math.abs(gained), Math.abs(lost));
  const moved = gained > 0 ? { ...run, old: run.old + shift } : { ...run, fresh: run.fresh + shift };
  const stillFits = words.old
    .slice(moved.old, moved.old + run.count)
    .every((word, nth) => word === words.fresh[moved.fresh + nth]);
  return stillFits ? moved : run;
}
