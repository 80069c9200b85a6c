import { randomInt, randomLcg, randomPoisson } from 'd3-random';
import { range } from 'es-toolkit';
import { daysToFinish, HISTORY_DAYS, sampleOf } from '../../server/features/reports/forecast/simulation.ts';

type Random = () => number;

/** Makes a team's mean number of completions for each day in turn. Day 0 is today, and the past is negative. */
type Team = (random: Random) => (day: number) => number;

export const TEAMS = {
  Steady: () => () => 1.5,

  // Lulls of 9 days and bursts of 3 on average, each ending at random, so that they straddle weeks.
  Bursty(random) {
    let isInBurst = random() < 1 / 4;
    return () => {
      if (random() < (isInBurst ? 1 / 3 : 1 / 9)) isInBurst = !isInBurst;
      return isInBurst ? 4.5 : 0.5;
    };
  },

  'Weekdays only'(random) {
    const todaysWeekday = Math.floor(random() * 7);
    return (day) => ((day + HISTORY_DAYS + todaysWeekday) % 7 < 5 ? 2.1 : 0);
  },

  Slowing: () => (day) => 1.5 * 0.5 ** (day / 182),
} satisfies Record<string, Team>;

/** The percentage of forecasts in which the work was done by each date. */
export interface Calibration {
  p50: number;
  p85: number;
  p95: number;
}

export const RUNS = 1000;

/** Forecasts from a team's past, lets the same team work on, and counts how often each date held. */
export function calibrate(team: Team, historyDays = HISTORY_DAYS): Calibration {
  const random = randomLcg(0.25);
  const poisson = randomPoisson.source(random);
  const backlog = randomInt.source(random)(10, 101);
  const held = { p50: 0, p85: 0, p95: 0 };
  let forecasts = 0;

  for (let run = 0; run < RUNS; run++) {
    const meanOn = team(random);
    const completedOn = (day: number): number => poisson(meanOn(day))();
    const remaining = backlog();
    const forecast = daysToFinish(sampleOf(range(1 - historyDays, 1).map(completedOn)), remaining);
    if (typeof forecast === 'string') continue;
    forecasts++;
    let [day, completed] = [0, 0];
    while (completed < remaining && day <= forecast.p95) completed += completedOn(++day);
    for (const date of ['p50', 'p85', 'p95'] as const) if (day <= forecast[date]) held[date]++;
  }
  const percentOf = (count: number): number => Math.round((1000 * count) / forecasts) / 10;
  return { p50: percentOf(held.p50), p85: percentOf(held.p85), p95: percentOf(held.p95) };
}
