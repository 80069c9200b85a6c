import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, StepFailed, tool } from './run.js';

/**
 * @typedef {object} Part
 * @property {string} name
 * @property {string[]} inputs Files and folders whose content decides the output.
 * @property {string[]} outputs Folders, emptied before a build so that a deleted source leaves nothing.
 * @property {() => Promise<boolean>} compile
 */

const COMMON_INPUTS = ['package-lock.json', 'scripts/lib/build.js'];

// Standard output belongs to the server's log, or to the tarball's name under `npm pack`.
const toStderr = { stdio: [0, 2, 2] };

// The only types that the package publishes, as `taskflow/plugin`.
const PLUGIN_TYPES = [
  'server/features/integrations/plugins/contract.ts',
  ...['--ignoreConfig', '--declaration', '--emitDeclarationOnly', '--rootDir', '.', '--outDir', 'dist'],
];

/** @type {Part} */
export const server = {
  name: 'server',
  inputs: ['server', 'common', 'migrations', 'package.json', 'tsconfig.json'],
  outputs: ['dist/server', 'dist/common', 'dist/migrations'],
  async compile() {
    /** @type {(args: string[]) => Promise<boolean>} */
    const tsc = (args) => run([...tool('typescript', 'tsc'), '--noCheck', ...args], toStderr);
    const ok = (await tsc([])) && (await tsc(PLUGIN_TYPES));
    if (!ok) return false;
    chmodSync(join(root, 'dist/server/cli/main.js'), 0o755);
    writeBuiltImports();
    return true;
  },
};

/** Node looks up `#platform/…` in the nearest package.json. The root's leads to the sources, and this one to the build. */
function writeBuiltImports() {
  const { type, imports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const text = JSON.stringify({ type, imports }, null, 2).replaceAll('.ts"', '.js"');
  writeFileSync(join(root, 'dist/package.json'), text);
}

/** @type {Part} */
export const client = {
  name: 'client',
  inputs: ['client', 'common', 'scripts/vite', 'vite.config.ts'],
  outputs: ['dist/client'],
  compile: () =>
    run([...tool('vite'), 'build', '--logLevel=warn'], {
      ...toStderr,
      env: { ...process.env, NODE_ENV: 'production' },
    }),
};

/**
 * Builds the parts whose sources differ from those of their last build.
 * @param {Part[]} [parts]
 * @returns {Promise<void>}
 */
export async function ensureBuilt(parts = [server, client]) {
  await Promise.all(parts.map(ensurePart));
}

/** @type {(part: Part) => string} */
const stampOf = ({ name }) => join(root, `dist/.${name}-sources`);
/** @type {(part: Part) => string[]} */
const filesOf = (part) => [stampOf(part), ...part.outputs.map((folder) => join(root, folder))];
/** @type {(part: Part) => string} */
const sourcesOf = ({ inputs }) => digestOf(root, [...COMMON_INPUTS, ...inputs]);

/** @type {(part: Part) => boolean} */
export const isCurrent = (part) =>
  filesOf(part).every(existsSync) && readFileSync(stampOf(part), 'utf8') === sourcesOf(part);

/**
 * @param {Part} part
 * @returns {Promise<void>}
 */
async function ensurePart(part) {
  if (isCurrent(part)) return;
  const { name, compile } = part;
  const digest = sourcesOf(part);

  console.error(`Building the ${name}…`);
  for (const path of filesOf(part)) rmSync(path, { recursive: true, force: true });
  if (!(await compile())) throw new StepFailed(`the ${name} could not be built`);
  writeFileSync(stampOf(part), digest);
}

/**
 * Changes with the name or content of any file but a test, and never with a file's time.
 * @param {string} project
 * @param {string[]} inputs
 * @returns {string}
 */
export function digestOf(project, inputs) {
  const hash = createHash('sha256');
  /** @type {(path: string) => void} */
  const add = (path) => {
    const file = join(project, path);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const child of readdirSync(file).sort()) add(`${path}/${child}`);
    else if (stats && !path.endsWith('.test.ts'))
      hash.update(`${path}\0${stats.size}\0`).update(readFileSync(file));
  };
  inputs.forEach(add);
  return hash.digest('hex');
}
