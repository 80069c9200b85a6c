import type pg from 'pg';
import type { Server } from './servers.ts';

/** What each part of the benchmark is given. */
export interface Bench {
  db: pg.Client;
  databaseUrl: string;
  taskflow: Server;
  floor: Server;
  rounds: number;
  /** Of one round. */
  seconds: number;
  soakSeconds: number;
}

/** V8 needs some thousands of requests to optimise their code. */
const WARM_UP_LENGTH = 3;

/** Runs the two in turn, so that a slow spell of the machine meets both. A longer round of each warms up first. */
export async function alternate<Result>(
  rounds: number,
  first: (length: number) => Promise<Result>,
  second: (length: number) => Promise<Result>,
): Promise<[Result[], Result[]]> {
  const [firsts, seconds]: [Result[], Result[]] = [[], []];
  for (let round = 0; round <= rounds; round++) {
    const length = round === 0 ? WARM_UP_LENGTH : 1;
    firsts.push(await first(length));
    seconds.push(await second(length));
  }
  return [firsts.slice(1), seconds.slice(1)];
}

export const ratios = (above: number[], below: number[]): number[] =>
  above.map((value, round) => value / (below[round] ?? NaN));

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
