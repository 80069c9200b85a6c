import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

const LATER = '\0later';

/** The imports that every visit makes once its first view shows: see `shared/loading.ts`. */
const IMPORT = /((?:afterFirstView|onDemand|lazyModule)\(|commands: )\s*\(\) =>\s*import\('(\.[^']+)'\)/g;

/** Builds those modules as one. Apart, they and what they share would be over a hundred requests. */
export function joinLater(client: string): Plugin {
  const targetOf = (file: string, path = ''): string => normalizePath(join(file, '..', path));
  const targets = readdirSync(client, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(ts|vue)$/.test(name))
    .sort()
    .map((name) => join(client, name))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, , path]) => targetOf(file, path)),
    );

  return {
    name: 'join-later',
    apply: 'build',
    enforce: 'pre',
    resolveId: { filter: { id: /^later$/ }, handler: () => LATER },
    load: {
      filter: { id: new RegExp(`^${LATER}$`) },
      handler: () =>
        targets.map((path, index) => `export * as m${index} from ${JSON.stringify(path)};`).join('\n'),
    },
    transform: {
      filter: { id: /\/client\/.*\.(ts|vue)$/ },
      handler: (code, id) =>
        code.replace(IMPORT, (whole, start: string, path: string) => {
          const index = targets.indexOf(targetOf(id, path));
          return index < 0 ? whole : `${start}() => import('later').then((all) => all.m${index})`;
        }),
    },
  };
}
