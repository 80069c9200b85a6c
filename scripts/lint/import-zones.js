import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Files in `target` may not import those in `from`. The exceptions are relative to `from`.
 * @typedef {{ target: string | string[], from: string | string[], except?: string[], message: string }} Zone
 */

const SIDES = [
  { side: 'server', base: 'platform', list: 'server/app.ts' },
  { side: 'client', base: 'shared', list: 'client/app/features.ts' },
];

/**
 * The architecture's import rules, as zones for `import-x/no-restricted-paths`.
 * @param {string} root
 * @returns {Zone[]}
 */
export function importZones(root) {
  return [
    {
      target: 'client',
      from: ['server', 'migrations'],
      message: 'The client knows the server only by its schema.',
    },
    { target: ['server', 'migrations'], from: 'client', message: 'The server never imports the client.' },
    { target: 'common', from: ['server', 'migrations', 'client'], message: 'common runs on both sides.' },
    {
      target: 'migrations',
      from: 'server',
      except: ['platform'],
      message: 'A migration may use only the platform.',
    },
    ...SIDES.flatMap((side) => zonesOf(root, side)),
  ];
}

/**
 * @param {string} root
 * @param {(typeof SIDES)[number]} side
 * @returns {Zone[]}
 */
function zonesOf(root, { side, base, list }) {
  const order = featureOrder(join(root, list));
  const features = `${side}/features`;
  const folders = readdirSync(join(root, features));
  /** @type {(name: string) => string} */
  const entry = (name) => `${name}/index.ts`;
  const composition = readdirSync(join(root, side))
    .filter((name) => name !== 'features' && name !== base)
    .map((name) => `${side}/${name}`);

  return [
    {
      target: `${side}/${base}`,
      from: side,
      except: [base],
      message: `${side}/${base} knows nothing above it.`,
    },
    {
      target: features,
      from: side,
      except: ['features', base, 'generated'],
      message: 'A feature never imports the code that composes the features.',
    },
    {
      target: composition,
      from: features,
      except: order.map(entry),
      message: `Import a feature through its index.ts, and list it in ${list}.`,
    },
    ...folders.map((name) => ({
      target: `${features}/${name}`,
      from: features,
      except: [name, ...order.slice(0, Math.max(order.indexOf(name), 0)).map(entry)],
      message: `A feature imports only those before it in ${list}, and only through their index.ts.`,
    })),
  ];
}

/**
 * @param {string} file
 * @returns {string[]} The folder of each feature in the file's `features` list, lowest first.
 */
function featureOrder(file) {
  const source = readFileSync(file, 'utf8').replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  const names = /\bconst features\b[^=]*=\s*\[([^\]]*)\]/.exec(source)?.[1]?.match(/\w+/g);
  if (!names) throw new Error(`${file} must list its features as: const features = [lowest, …, highest]`);
  return names.map((name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
}
