import type { Bench } from '../bench.ts';
import { removeAdditions } from '../dataset.ts';
import { drive, type Work } from '../load.ts';
import { figure, printRow } from '../report.ts';
import { acrossProjects, listProjects, myTasks, search, update } from '../work.ts';

const SAMPLES = 10;
const MIX = [
  acrossProjects('list'),
  acrossProjects('graphql'),
  acrossProjects('board'),
  acrossProjects('create'),
  listProjects,
  myTasks,
  search,
  update,
];

/** Every kind of request in turn. */
export const mixed: Work = (n) => (MIX[n % MIX.length] ?? listProjects)(Math.floor(n / MIX.length));

export async function memory({ db, taskflow, soakSeconds }: Bench): Promise<void> {
  const samples: number[] = [];
  while (samples.length < SAMPLES)
    samples.push((await drive(taskflow, mixed, soakSeconds / SAMPLES)).megabytes);
  await removeAdditions(db);
  printRow(
    `Memory in MB, over ${soakSeconds} s of mixed load`,
    [Math.max(...samples)],
    { atMost: 250 },
    samples.map(figure).join(', '),
  );
}
