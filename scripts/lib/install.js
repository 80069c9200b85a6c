import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkNodeVersion } from './node-version.js';
import { root, run, StepFailed } from './run.js';

/**
 * @typedef {object} Entry
 * @property {string} [version]
 * @property {boolean} [optional]
 * @property {boolean} [devOptional]
 * @property {string[]} [os]
 * @property {string[]} [cpu]
 * @property {string[]} [libc]
 */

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

/** @returns {string} */
function libcName() {
  // Otherwise the report looks up the name of every open socket.
  Object.assign(process.report, { excludeNetwork: true });
  const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return header.glibcVersionRuntime ? 'glibc' : 'musl';
}

/** @type {(folder: string) => boolean} */
function isWhole(folder) {
  const manifest = join(folder, 'package.json');
  return (
    existsSync(manifest) && existsSync(join(folder, JSON.parse(readFileSync(manifest, 'utf8')).main ?? ''))
  );
}

/**
 * The packages of native code for this system that node_modules lacks. They are optional, so npm leaves one out
 * without a word when the download fails, or when it runs under a Node or on a system that the package is not for.
 * @param {string} [project]
 * @returns {string[]}
 */
export function missingBinaries(project = root) {
  const libc = libcName();
  return Object.entries(packagesIn(join(project, 'package-lock.json')))
    .filter(([, { os, cpu }]) => os?.includes(process.platform) && (cpu?.includes(process.arch) ?? true))
    .filter(([folder, entry]) => (entry.libc?.includes(libc) ?? true) && !isWhole(join(project, folder)))
    .map(([folder]) => folder.replace(/.*node_modules\//, ''));
}

/** @returns {Promise<void>} */
export async function ensureInstalled() {
  checkNodeVersion();
  if (isInstalled() && missingBinaries().length === 0) return;
  console.error('Installing dependencies…');
  const { npm_execpath: client = '' } = process.env;
  /** @type {import('./run.js').Command} */
  const npm = client.endsWith('npm-cli.js') ? [process.execPath, client] : ['npm'];
  // An enclosing npm command hands its own flags down through the environment.
  const local = ['--no-global', '--no-dry-run', '--no-json', '--no-audit', '--no-fund'];
  const everything = ['--include=dev', '--include=optional'];
  const ok = await run([...npm, 'ci', ...everything, '--ignore-scripts', ...local], { stdio: [0, 2, 2] });
  if (!ok) throw new StepFailed('the dependencies could not be installed');
  const missing = missingBinaries().join(', ');
  if (missing) console.error(`taskflow: npm left out ${missing}. The next start tries again.`);
}
