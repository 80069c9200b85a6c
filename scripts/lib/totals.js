import { stripVTControlCharacters } from 'node:util';

/** @typedef {{ passed: number, failed: number, skipped: number, failures: string[] }} Totals */

/**
 * A runner can fail with no failed test, as when a file does not load. That counts as one failure.
 * @type {(ok: boolean, totals: Totals) => Totals}
 */
const withExit = (ok, totals) => (ok ? totals : { ...totals, failed: Math.max(totals.failed, 1) });

const NO_REPORT = { passed: 0, failed: 1, skipped: 0, failures: [] };

/** @type {(file: string, name: string, message?: string) => string} */
const failure = (file, name, message = '') =>
  `${file} > ${name}: ${stripVTControlCharacters(message).replace(/\s+/g, ' ').slice(0, 400)}`;

/**
 * @typedef {{ status: string, fullName: string, failureMessages: string[] }} VitestTest
 * @typedef {{ name: string, message: string, assertionResults: VitestTest[] }} VitestFile
 * @param {boolean} ok Whether the runner exited with 0.
 * @param {Record<`num${'Passed' | 'Failed' | 'Total'}Tests`, number> & { testResults: VitestFile[] }} [report]
 * @returns {Totals}
 */
export function vitestTotals(ok, report) {
  if (!report) return NO_REPORT;
  const { numPassedTests: passed, numFailedTests: failed, numTotalTests: all } = report;
  const failures = report.testResults.flatMap(({ name, message, assertionResults }) => [
    ...(message ? [failure(name, 'the file', message)] : []),
    ...assertionResults
      .filter(({ status }) => status === 'failed')
      .map(({ fullName, failureMessages }) => failure(name, fullName, failureMessages[0])),
  ]);
  return withExit(ok, { passed, failed, skipped: all - passed - failed, failures });
}

/**
 * @typedef {{ ok: boolean, file: string, title: string, tests: { results: { error?: Error }[] }[] }} Spec
 * @typedef {{ specs?: Spec[], suites?: Suite[] }} Suite
 * @param {boolean} ok Whether the runner exited with 0.
 * @param {Suite & { stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> }} [report]
 * @returns {Totals}
 */
export function playwrightTotals(ok, report) {
  if (!report) return NO_REPORT;
  const { expected, unexpected, flaky, skipped } = report.stats;
  const failures = specsOf(report)
    .filter((spec) => !spec.ok)
    .map(({ file, title, tests }) => failure(file, title, tests[0]?.results[0]?.error?.message));
  return withExit(ok, { passed: expected, failed: unexpected + flaky, skipped, failures });
}

/** @type {(suite: Suite) => Spec[]} */
const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];

/**
 * A line for each failed test, so that the end of a long log names them, and then the totals.
 * @param {Totals[]} totals
 * @returns {string}
 */
export function summary(totals) {
  /** @type {(kind: 'passed' | 'failed' | 'skipped') => number} */
  const sum = (kind) => totals.reduce((count, each) => count + each[kind], 0);
  const skipped = sum('skipped') > 0 ? `, ${sum('skipped')} skipped` : '';
  return [
    ...totals.flatMap(({ failures }) => failures.map((each) => `Failed: ${each}`)),
    `${sum('passed')} passed, ${sum('failed')} failed${skipped}`,
  ].join('\n');
}
