import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kebabCase } from 'es-toolkit';

/**
 * Files in `target` may not import those in `from`. The exceptions are relative to `from`.
 * @typedef {{ target: string | string[], from: string | string[], except?: string[], message: string }} Zone
 */

const SIDES = [
  { side: 'server', base: 'platform', list: 'server/app.ts' },
  { side: 'client', base: 'shared', list: 'client/app/features.ts' },
];

/** Lowest first, so that no two parts import each other. */
const PLATFORM = `
  errors.ts paths.ts version.ts teardown.ts semaphore.ts quota.ts secret-tokens.ts media-type.ts calendar.ts validation.ts
  disk.ts spool.ts log.ts config database text edits context.ts extension-point.ts admission.ts loaders.ts
  snapshot.ts paging jobs mail http idempotency graphql rest feature.ts server.ts`
  .trim()
  .split(/\s+/);

/**
 * The architecture's import rules, as zones for `import-x/no-restricted-paths`.
 * @param {string} root
 * @returns {Zone[]}
 */
export function importZones(root) {
  const [server, client] = SIDES.map(({ list }) =>
    areasIn(root, list)
      .map(({ name }) => name)
      .join(', '),
  );
  if (server !== client) throw new Error(`The server's areas are ${server}, but the app's are ${client}`);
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
    ...platformZones(root),
    ...SIDES.flatMap((side) => zonesOf(root, side)),
  ];
}

/** @type {(root: string) => Zone[]} */
function platformZones(root) {
  const platform = 'server/platform';
  return readdirSync(join(root, platform)).map((name) => ({
    target: `${platform}/${name}`,
    from: platform,
    except: [name, ...before(name, PLATFORM)],
    message: 'A part of the platform imports only those before it in scripts/lint/import-zones.js.',
  }));
}

/**
 * @param {string} root
 * @param {(typeof SIDES)[number]} side
 * @returns {Zone[]}
 */
function zonesOf(root, { side, base, list }) {
  const order = areasIn(root, list).flatMap(({ name, features }) =>
    features.map((each) => `${name}/${each}`),
  );
  const features = `${side}/features`;
  const folders = readdirSync(join(root, features)).flatMap((area) =>
    readdirSync(join(root, features, area)).map((name) => `${area}/${name}`),
  );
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
      message: `Import a feature through its index.ts, and list it under its area in ${list}.`,
    },
    ...folders.map((name) => ({
      target: `${features}/${name}`,
      from: features,
      except: [name, ...before(name, order).map(entry)],
      message: `A feature imports only those before it in ${list}, and only through their index.ts.`,
    })),
  ];
}

/**
 * Nothing comes before a name that is not listed.
 * @type {(name: string, order: string[]) => string[]}
 */
const before = (name, order) => order.slice(0, Math.max(order.indexOf(name), 0));

/**
 * @param {string} root
 * @param {string} list
 * @returns {{ name: string, features: string[] }[]} The folders in the file's `areas` table, lowest first.
 */
function areasIn(root, list) {
  const source = readFileSync(join(root, list), 'utf8').replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  const table = /\bconst areas\b[^=]*=\s*\{([^}]*)\}/.exec(source)?.[1];
  if (!table) throw new Error(`${list} must list its features as: const areas = { area: [feature, …], … }`);
  return Array.from(table.matchAll(/(\w+):\s*\[([^\]]*)\]/g), ([, name = '', features = '']) => ({
    name,
    features: (features.match(/\w+/g) ?? []).map(kebabCase),
  }));
}
