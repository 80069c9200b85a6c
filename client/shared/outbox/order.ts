import type { Entry } from './change.ts';

/** Files go beside the edits, so that a large one does not hold up other tasks. */
export type Lane = 'edits' | 'files';

export const isWaiting = ({ answer, refusal }: Entry): boolean => !answer && !refusal;

const laneOf = ({ request }: Entry): Lane => ('uploadTo' in request ? 'files' : 'edits');

export const names = (value: unknown, ids: string[]): boolean =>
  ids.length > 0 && new RegExp(ids.join('|')).test(JSON.stringify(value));

/** The oldest waiting entry of the lane, but for those that need a refused one, or are behind the other lane on their task. */
export function nextToSend(entries: Entry[], lane: Lane): Entry | undefined {
  const [missing, busy]: [string[], string[]] = [[], []];
  return entries.find((entry) => {
    const { answer, refusal, request, taskIds, makes = [] } = entry;
    if (answer) return false;
    if (refusal ?? names(request, missing)) missing.push(...makes);
    else if (laneOf(entry) !== lane || names(request, busy)) busy.push(...taskIds, ...makes);
    else return true;
    return false;
  });
}
