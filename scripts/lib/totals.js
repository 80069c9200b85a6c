/** @typedef {{ passed: number, failed: number, skipped: number }} Totals */

/**
 * A runner can fail with no failed test, as when a file does not load. That counts as one failure.
 * @type {(ok: boolean, totals: Totals) => Totals}
 */
const withExit = (ok, totals) => (ok ? totals : { ...totals, failed: Math.max(totals.failed, 1) });

const NO_REPORT = { passed: 0, failed: 1, skipped: 0 };

/**
 * @param {boolean} ok Whether the runner exited with 0.
 * @param {Record<`num${'Passed' | 'Failed' | 'Total'}Tests`, number>} [report]
 * @returns {Totals}
 */
export function vitestTotals(ok, report) {
  if (!report) return NO_REPORT;
  const { numPassedTests: passed, numFailedTests: failed, numTotalTests: all } = report;
  return withExit(ok, { passed, failed, skipped: all - passed - failed });
}

/**
 * @param {boolean} ok Whether the runner exited with 0.
 * @param {{ stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> }} [report]
 * @returns {Totals}
 */
export function playwrightTotals(ok, report) {
  if (!report) return NO_REPORT;
  const { expected, unexpected, flaky, skipped } = report.stats;
  return withExit(ok, { passed: expected, failed: unexpected + flaky, skipped });
}

/**
 * @param {Totals[]} totals
 * @returns {string}
 */
export function summary(totals) {
  /** @type {(kind: keyof Totals) => number} */
  const sum = (kind) => totals.reduce((count, each) => count + each[kind], 0);
  const skipped = sum('skipped') > 0 ? `, ${sum('skipped')} skipped` : '';
  return `${sum('passed')} passed, ${sum('failed')} failed${skipped}`;
}
