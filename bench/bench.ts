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

/** Runs the two in turn, after a round of each to warm up, so that a slow spell of the machine meets both. */
export async function alternate<Result>(
  rounds: number,
  first: () => Promise<Result>,
  second: () => Promise<Result>,
): Promise<[Result[], Result[]]> {
  const [firsts, seconds]: [Result[], Result[]] = [[], []];
  for (let round = 0; round <= rounds; round++) {
    firsts.push(await first());
    seconds.push(await second());
  }
  return [firsts.slice(1), seconds.slice(1)];
}

export const ratios = (above: number[], below: number[]): number[] =>
  above.map((value, round) => value / (below[round] ?? NaN));
