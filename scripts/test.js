import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBuilt } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { run, script, StepFailed, tool } from './lib/run.js';
import { playwrightTotals, summary, vitestTotals } from './lib/totals.js';

/** @type {(file: string) => any} */
const readReport = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

await script(async () => {
  if (process.argv.length > 2) {
    throw new StepFailed('npm test runs everything; for a part, use npx vitest run or npx playwright test');
  }
  await ensureInstalled();
  await ensureBuilt();

  const reports = mkdtempSync(join(tmpdir(), 'taskflow-reports-'));
  const [api, browser] = [join(reports, 'api.json'), join(reports, 'browser.json')];
  // Either suite alone leaves the processor idle while it sets up, waits and ends, so both run at once.
  const workers = Math.min(availableParallelism(), 4);
  // The browser tests' output is held back, so that the two do not interleave.
  const heldBack = join(reports, 'browser.log');
  const log = openSync(heldBack, 'a');
  const browserRun = run(
    [...tool('@playwright/test', 'playwright'), 'test', `--workers=${workers}`, '--reporter=list,json'],
    { env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: browser }, stdio: ['ignore', log, log] },
  );
  closeSync(log);
  const apiOk = await run(
    [...tool('vitest'), 'run', '--reporter=default', '--reporter=json', `--outputFile=${api}`],
    // The option --maxWorkers does not reach the projects.
    { env: { ...process.env, VITEST_MAX_WORKERS: String(workers) } },
  );
  console.log('Waiting for the browser tests…');
  const browserOk = await browserRun;
  console.log(readFileSync(heldBack, 'utf8'));

  const totals = [vitestTotals(apiOk, readReport(api)), playwrightTotals(browserOk, readReport(browser))];
  rmSync(reports, { recursive: true });

  console.log(`\n${summary(totals)}`);
  if (totals.some(({ failed }) => failed > 0)) process.exitCode = 1;
});
