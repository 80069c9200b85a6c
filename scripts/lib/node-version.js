import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, StepFailed } from './run.js';

/**
 * Runs before anything is installed, so it knows only the two forms that `engines` has: `^1.2.3` and `>=1`.
 * @param {string} version
 * @param {string} range
 * @returns {boolean}
 */
export function satisfies(version, range) {
  return range.split(' || ').some((part) => {
    const oldest = part.replace(/^\D+/, '');
    const isNewEnough = version.localeCompare(oldest, 'en', { numeric: true }) >= 0;
    return isNewEnough && (part.startsWith('>=') || parseInt(version) === parseInt(oldest));
  });
}

/** @returns {void} */
export function checkNodeVersion() {
  /** @type {string} */
  const range = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).engines.node;
  if (satisfies(process.versions.node, range)) return;
  const choices = range
    .replace(/\^(\d+)\.(\d+)\.0/g, '$1.$2 or a later $1')
    .replace(/>=(\S+)/, 'or $1 and later')
    .replace(/ \|\| /g, ', ');
  throw new StepFailed(`this is Node ${process.versions.node}, and TaskFlow needs ${choices} (${range})`);
}
