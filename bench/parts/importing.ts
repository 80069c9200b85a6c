import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { range } from 'es-toolkit';
import copy from 'pg-copy-streams';
import { type Bench, ratios, secondsOf } from '../bench.ts';
import { NOUNS, removeAdditions } from '../dataset.ts';
import { printRow, spread } from '../report.ts';
import { type Server, tokenOf } from '../servers.ts';

const ROWS = 100_000;

const rowOf = (n: number): string =>
  [
    `Check the ${NOUNS[n % 49]} ${n}`,
    `About the ${NOUNS[n % 47]}`,
    ['To do', 'In progress', 'Done'][n % 3],
    ['Low', 'High'][n % 2],
    `2027-03-${10 + (n % 19)}`,
  ].join();

/** Returns the id of the new project. */
export async function importCsv({ url }: Server, file: string): Promise<string> {
  const response = await fetch(`${url}/api/imports?name=Imported`, {
    method: 'POST',
    headers: { authorization: `Bearer ${tokenOf(0)}` },
    body: file,
  });
  if (!response.ok) throw new Error(`The import failed: ${await response.text()}`);
  return ((await response.json()) as { projects: [{ id: string }] }).projects[0].id;
}

/** Imports a file, then takes the stored rows out and puts them back by COPY. */
export async function importing({ db, taskflow, rounds }: Bench): Promise<void> {
  const file = ['Title,Description,Status,Priority,Due', ...range(ROWS).map(rowOf)].join('\n');
  const [imports, copies]: [number[], number[]] = [[], []];
  let projectId = '';

  for (let round = 0; round < rounds; round++) {
    imports.push(await secondsOf(async () => (projectId = await importCsv(taskflow, file))));
    const rows = await buffer(
      db.query(copy.to(`copy (select * from tasks where project_id = '${projectId}') to stdout`)),
    );
    const { rowCount } = await db.query('delete from tasks where project_id = $1', [projectId]);
    if (rowCount !== ROWS) throw new Error(`The import stored ${rowCount} tasks`);
    copies.push(
      await secondsOf(() => pipeline(Readable.from([rows]), db.query(copy.from('copy tasks from stdin')))),
    );
    await removeAdditions(db);
  }
  await db.query('vacuum analyze tasks');
  printRow(
    'Importing 100,000 CSV rows, against COPY',
    ratios(imports, copies),
    { atMost: 5 },
    `${spread(imports)} s`,
    `${spread(copies)} s`,
  );
}
