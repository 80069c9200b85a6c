import type { Entry } from './change.ts';

/** Files go beside the edits, so that a large one does not hold up other tasks. */
export type Lane = 'edits' | 'files';

export const isWaiting = ({ answer, refusal }: Entry): boolean => !answer && !refusal;

const laneOf = ({ request }: Entry): Lane => ('uploadTo' in request ? 'files' : 'edits');

export const names = (value: unknown, ids: string[]): boolean =>
  ids.length > 0 && new RegExp(ids.join('|')).test(JSON.stringify(value));

/**
 * The oldest waiting entry of the lane that is not held up. One is held up if it needs what a refused one makes, sets
 * the same value as one that is held up so, or is behind the other lane on its task.
 */
export function nextToSend(entries: Entry[], lane: Lane): Entry | undefined {
  const [missing, busy]: [string[], string[]] = [[], []];
  const heldSlots = new Set<string>();
  return entries.find((entry) => {
    const { answer, refusal, request, taskIds, makes = [], slot } = entry;
    if (answer) return false;
    const isHeld = !refusal && (names(request, missing) || heldSlots.has(slot ?? ''));
    if (isHeld && slot) heldSlots.add(slot);
    if (refusal ?? isHeld) missing.push(...makes);
    else if (laneOf(entry) !== lane || names(request, busy)) busy.push(...taskIds, ...makes);
    else return true;
    return false;
  });
}
