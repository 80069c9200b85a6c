import { mkdirSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import pg from 'pg';
import { startEmbeddedPostgres } from '#platform/database/embedded/index';
import { createLogger } from '#platform/log';
import { Teardown } from '#platform/teardown';
import { ensureDataset, removeAdditions } from './dataset.ts';
import { browser } from './parts/browser.ts';
import { farAway } from './parts/far-away.ts';
import { importing } from './parts/importing.ts';
import { largeChanges } from './parts/large-changes.ts';
import { memory } from './parts/memory.ts';
import { processes } from './parts/processes.ts';
import { finding, reads, size, writes } from './parts/requests.ts';
import { subscribers } from './parts/subscribers.ts';
import { printHeader } from './report.ts';
import { startProgram } from './servers.ts';

const PARTS = {
  reads,
  writes,
  size,
  finding,
  memory,
  subscribers,
  browser,
  latency: farAway,
  processes,
  importing,
  large: largeChanges,
};

const program = new Command('npm run bench --')
  .description('Drives the production build over loopback, on a database of 1,000,000 tasks.')
  .addArgument(new Argument('[parts...]', 'all by default').choices(Object.keys(PARTS)))
  .option('--rounds <count>', 'rounds of each side, after one to warm up', Number, 3)
  .option('--seconds <count>', 'the length of a round', Number, 3)
  .option('--soak-seconds <count>', 'the length of the memory part', Number, 60)
  .option('--data <folder>', 'where the database is kept between runs', join(tmpdir(), 'taskflow-bench'))
  .parse();
const { data, ...options } = program.opts<{
  rounds: number;
  seconds: number;
  soakSeconds: number;
  data: string;
}>();

const teardown = new Teardown();
try {
  mkdirSync(data, { recursive: true });
  const databaseUrl = await startEmbeddedPostgres(data, {
    log: createLogger('warn'),
    teardown,
    attach: true,
  });
  const taskflow = await startProgram('taskflow', databaseUrl, teardown);
  const floor = await startProgram('floor', databaseUrl, teardown);
  const db = new pg.Client(databaseUrl);
  await db.connect();
  teardown.add(() => db.end());
  await ensureDataset(db);
  await removeAdditions(db);

  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
  );
  printHeader();
  for (const [name, part] of Object.entries(PARTS)) {
    if (program.args.length === 0 || program.args.includes(name))
      await part({ ...options, db, databaseUrl, taskflow, floor });
  }
} finally {
  await teardown.run();
}
