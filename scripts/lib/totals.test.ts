import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { root, tool } from './run.js';
import { playwrightTotals, summary, vitestTotals } from './totals.js';

/** Runs a real runner on one file, and returns whether it passed and its report. */
function runOn(source: string, [program, ...args]: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), 'taskflow-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  writeFileSync(join(cwd, 'sums.test.mjs'), source);
  const env = { PATH: process.env.PATH, PLAYWRIGHT_JSON_OUTPUT_FILE: 'report.json' };
  const { status } = spawnSync(program, args, { cwd, env });
  return [status === 0, JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'))] as const;
}

it('names each failed test of both runners in a line, before the totals', () => {
  const sourceFor = (runner: string) => `import { test } from '${runner}';
    test('adds', () => {});
    test.skip('divides', () => {});
    test('carries', () => { throw new Error('one\\nis lost'); });`;
  const api = runOn(sourceFor('vitest'), [
    ...tool('vitest'),
    'run',
    '--reporter=json',
    '--outputFile=report.json',
  ]);
  const browser = runOn(sourceFor('@playwright/test'), [
    ...tool('@playwright/test', 'playwright'),
    'test',
    '--reporter=json',
  ]);

  const failure = expect.stringMatching(/^Failed: .*sums\.test\.mjs > carries: Error: one is lost/);
  expect(summary([vitestTotals(...api), playwrightTotals(...browser)]).split('\n')).toEqual([
    failure,
    failure,
    '2 passed, 2 failed, 2 skipped',
  ]);
});
