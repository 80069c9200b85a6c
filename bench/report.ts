import { quantile, type Round } from './load.ts';

export const median = (values: number[]): number => quantile(values, 0.5);

export const figure = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });

/** The median, and the lowest and highest. */
export const spread = (values: number[]): string =>
  `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;

export function describeRounds(rounds: Round[]): string {
  const of = (name: keyof Round): string => figure(median(rounds.map((round) => round[name])));
  const rate = spread(rounds.map((round) => round.rate));
  return `${rate}/s, p99 ${of('p99')} ms, ${of('statements')} SQL, ${of('cpuMs')} ms CPU, ${of('megabytes')} MB`;
}

export type Target = { atLeast: number } | { atMost: number };

export const printHeader = (): void =>
  console.log('| Work | Result | Target | Met | Measured | Against |\n|---|---|---|---|---|---|');

function verdictOn(result: number, target: Target): [string, string] {
  const [bound, isMet] =
    'atLeast' in target
      ? [`≥ ${target.atLeast}`, result >= target.atLeast]
      : [`≤ ${target.atMost}`, result <= target.atMost];
  return [bound, isMet ? 'yes' : 'no'];
}

/** A row of a Markdown table. `results` has a ratio or a figure for each round. */
export function printRow(
  work: string,
  results: number[],
  target: Target | undefined,
  measured: string,
  against = '',
): void {
  const verdict = target ? verdictOn(median(results), target) : ['', ''];
  const result = results.length > 1 ? spread(results) : figure(median(results));
  console.log(`| ${[work, result, ...verdict, measured, against].join(' | ')} |`);
}
