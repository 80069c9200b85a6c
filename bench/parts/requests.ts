import assert from 'node:assert/strict';
import { omit } from 'es-toolkit';
import { alternate, type Bench, ratios } from '../bench.ts';
import { BIG_PROJECT, removeAdditions } from '../dataset.ts';
import { call, drive, type Round, type Work } from '../load.ts';
import { describeRounds, printRow, type Target } from '../report.ts';
import type { Server } from '../servers.ts';
import { acrossProjects, IN_PROJECT, listProjects, myTasks, search, update } from '../work.ts';

type Side = [Server, Work];

async function compare(
  bench: Bench,
  name: string,
  target: Target,
  by: 'rate' | 'p95',
  measured: Side,
  against: Side,
): Promise<void> {
  const roundOf =
    (side: Side) =>
    async (length: number): Promise<Round> => {
      const round = await drive(...side, bench.seconds * length);
      await removeAdditions(bench.db);
      return round;
    };
  const [ours, theirs] = await alternate(bench.rounds, roundOf(measured), roundOf(against));
  const results = ratios(
    ours.map((round) => round[by]),
    theirs.map((round) => round[by]),
  );
  printRow(name, results, target, describeRounds(ours), describeRounds(theirs));
}

/** `differing` are the fields of a reply that each write makes anew. */
async function againstFloor(
  bench: Bench,
  name: string,
  atLeast: number,
  work: Work,
  differing: string[] = [],
): Promise<void> {
  const { taskflow, floor } = bench;
  const replyOf = async (server: Server, n: number): Promise<object> =>
    omit(await call<Record<string, unknown>>(server, work(n)), differing);
  for (let n = 0; n < 20; n++) assert.deepEqual(await replyOf(floor, n), await replyOf(taskflow, n));
  await compare(bench, name, { atLeast }, 'rate', [taskflow, work], [floor, work]);
}

export async function reads(bench: Bench): Promise<void> {
  await againstFloor(bench, 'REST: 50 tasks of 500', 0.7, acrossProjects('list'));
  await againstFloor(bench, 'GraphQL: 50 tasks with assignees', 0.5, acrossProjects('graphql'));
  await againstFloor(bench, "REST: a person's projects", 0.6, listProjects);
}

export async function writes(bench: Bench): Promise<void> {
  await againstFloor(bench, 'Create, across projects', 0.4, acrossProjects('create'), [
    'id',
    'identifier',
    'created_at',
    'updated_at',
  ]);
  await againstFloor(bench, 'Update, across projects', 0.4, update, ['version', 'updated_at']);
}

export async function size(bench: Bench): Promise<void> {
  for (const kind of ['list', 'stats', 'board', 'create'] as const) {
    const on = (project: number): Side => [bench.taskflow, (n) => IN_PROJECT[kind](project, n)];
    await compare(
      bench,
      `100,000 tasks against 500: ${kind}`,
      { atLeast: 0.7 },
      'rate',
      on(BIG_PROJECT),
      on(1),
    );
  }
}

export async function finding(bench: Bench): Promise<void> {
  const list: Side = [bench.taskflow, acrossProjects('list')];
  await compare(bench, 'Search: p95 against the list', { atMost: 5 }, 'p95', [bench.taskflow, search], list);
  await compare(
    bench,
    'My tasks: p95 against the list',
    { atMost: 5 },
    'p95',
    [bench.taskflow, myTasks],
    list,
  );
}
