import { createHash } from 'node:crypto';

/** `TEST_SEED` tries other cases than the usual ones. */
export const SEED = process.env.TEST_SEED ?? '1';

/** The same choices for the same seed and name. */
export function randomFor(name: string) {
  let drawn = 0;
  const below = (limit: number): number =>
    createHash('md5').update(`${SEED} ${name} ${drawn++}`).digest().readUInt32BE() % limit;
  return {
    below,
    oneIn: (count: number): boolean => below(count) === 0,
    pick: <T>(choices: readonly T[]): T => choices[below(choices.length)] as T,
  };
}

export type Random = ReturnType<typeof randomFor>;
