import { randomLcg } from 'd3-random';
import { chunk, sum } from 'es-toolkit';

const WEEK = 7;
export const SAMPLE_WEEKS = 12;
/** A week more than is sampled, to tell a quiet first week from a team that had not yet begun. */
export const HISTORY_DAYS = (SAMPLE_WEEKS + 1) * WEEK;
export const MIN_ACTIVE_WEEKS = 3;
export const MIN_COMPLETED = 5;
export const HORIZON_YEARS = 10;
const TRIALS = 2000;
const SEED = 0.5;

export type NoDatesReason = 'nothing_left' | 'not_enough_history' | 'too_far_off';

/** The days after today by whose end that share of the trials had finished. */
export interface DaysToFinish {
  p50: number;
  p85: number;
  p95: number;
}

/** The tasks completed on each of seven days, of which the first is tomorrow's weekday. */
type Week = number[];

/** The whole weeks since the first completion, counted back from today. `history` has a count a day, today's last. */
export function sampleOf(history: number[]): Week[] {
  const first = history.findIndex((count) => count > 0);
  const weeks = first < 0 ? 0 : Math.min(SAMPLE_WEEKS, Math.floor((history.length - first) / WEEK));
  return chunk(history.slice(history.length - weeks * WEEK), WEEK);
}

export function daysToFinish(sample: Week[], remaining: number): DaysToFinish | NoDatesReason {
  if (remaining === 0) return 'nothing_left';
  const totals = sample.map(sum);
  if (sum(totals) < MIN_COMPLETED || totals.filter(Boolean).length < MIN_ACTIVE_WEEKS)
    return 'not_enough_history';

  const finishes = runTrials(sample, remaining).sort();
  const [p50, p85, p95] = [50, 85, 95].map((percent) => finishes[(TRIALS * percent) / 100 - 1]);
  return p50 && p85 && p95 && p95 < Infinity ? { p50, p85, p95 } : 'too_far_off';
}

/**
 * The day on which each trial finishes, or Infinity. A trial strings together whole weeks, which keeps weekends and
 * short bursts. It draws each from the sample and from its own earlier draws (a Pólya urn), so that trials differ in
 * pace by about as much as a sample so small leaves the true pace open.
 */
function runTrials(sample: Week[], remaining: number): Float64Array {
  const random = randomLcg(SEED);
  const left = new Float64Array(TRIALS).fill(remaining);
  const finishes = new Float64Array(TRIALS).fill(Infinity);
  const totals = sample.map(sum);
  // Each row holds an index into `sample` for every trial.
  const urn = sample.map((_, index) => new Uint8Array(TRIALS).fill(index));

  for (let week = 0, running = TRIALS; running > 0 && week < HORIZON_YEARS * 52; week++) {
    const drawn = new Uint8Array(TRIALS);
    // Finished trials draw too: each trial then sees the same weeks for any `remaining`, and more is never sooner.
    for (let trial = 0; trial < TRIALS; trial++) {
      const index = (drawn[trial] = urn[Math.floor(random() * urn.length)]?.[trial] ?? 0);
      const [before, total] = [left[trial] ?? 0, totals[index] ?? 0];
      left[trial] = before - total;
      if (before <= 0 || before > total) continue;
      finishes[trial] = week * WEEK + daysToComplete(before, sample[index]);
      running--;
    }
    urn.push(drawn);
  }
  return finishes;
}

function daysToComplete(count: number, week: Week = []): number {
  let completed = 0;
  return week.findIndex((onDay) => (completed += onDay) >= count) + 1;
}
