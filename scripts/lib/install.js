import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, StepFailed } from './run.js';

/** @typedef {{ version?: string, optional?: boolean, devOptional?: boolean, engines?: { node: string } }} Entry */

/**
 * @param {string} lockfile
 * @returns {Record<string, Entry>} The packages by folder. The project itself is under the empty name.
 */
const packagesIn = (lockfile) => JSON.parse(readFileSync(lockfile, 'utf8')).packages;

/**
 * Whether node_modules holds the versions in the lockfile.
 * @param {string} [project]
 * @returns {boolean}
 */
export function isInstalled(project = root) {
  // npm writes this record last, so an interrupted install has none.
  const record = join(project, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(project, 'package-lock.json'))).every(([folder, wanted]) => {
    if (folder === '') return true;
    const found = installed[folder];
    // Optional packages are mostly binaries for other systems.
    if (!found) return wanted.optional ?? wanted.devOptional ?? false;
    return found.version === wanted.version && existsSync(join(project, folder));
  });
}

/** @returns {Promise<void>} */
export async function ensureInstalled() {
  checkNodeVersion();
  if (isInstalled()) return;
  console.error('Installing dependencies…');
  const { npm_execpath: client = '' } = process.env;
  /** @type {import('./run.js').Command} */
  const npm = client.endsWith('npm-cli.js') ? [process.execPath, client] : ['npm'];
  // An enclosing npm command hands its own flags down through the environment.
  const local = ['--no-global', '--no-dry-run', '--no-json', '--no-audit', '--no-fund'];
  const ok = await run([...npm, 'ci', '--include=dev', '--ignore-scripts', ...local], { stdio: [0, 2, 2] });
  if (!ok) throw new StepFailed('the dependencies could not be installed');
}

/** @returns {void} */
function checkNodeVersion() {
  const oldest = packagesIn(join(root, 'package-lock.json'))['']?.engines?.node.replace('>=', '') ?? '0';
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new StepFailed(`Node ${oldest} or later is needed, and this is ${process.versions.node}`);
  }
}
