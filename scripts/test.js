import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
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
  const apiOk = await run([
    ...tool('vitest'),
    'run',
    '--reporter=default',
    '--reporter=json',
    `--outputFile=${api}`,
  ]);
  const browserOk = await run([...tool('@playwright/test', 'playwright'), 'test', '--reporter=list,json'], {
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: browser },
  });
  const totals = [vitestTotals(apiOk, readReport(api)), playwrightTotals(browserOk, readReport(browser))];
  rmSync(reports, { recursive: true });

  console.log(`\n${summary(totals)}`);
  if (totals.some(({ failed }) => failed > 0)) process.exitCode = 1;
});
