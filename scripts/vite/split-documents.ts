import { readFileSync } from 'node:fs';
import type { DocumentNode } from 'graphql';
import type { Plugin } from 'vite';

const PREFIX = '\0document:';
const DECLARATION = /^export const (\w+) = (.+) as unknown as DocumentNode/gm;

/** A document repeats each fragment that it uses. Here it imports those instead. */
function moduleOf(json: string): string {
  const [own, ...used] = (JSON.parse(json) as DocumentNode).definitions;
  const names = used.map((fragment) => `${'name' in fragment ? fragment.name?.value : ''}FragmentDoc`);
  const imports = names.map((name) => `import { own as ${name} } from ${JSON.stringify(PREFIX + name)};`);
  return `${imports.join('')}
    export const own = ${JSON.stringify(own)};
    export default { kind: 'Document', definitions: [${['own', ...names].join()}] };`;
}

/** Makes a module of each GraphQL document in the generated `file`, so that it loads with the code that uses it. */
export function splitDocuments(file: string): Plugin {
  const declarations = readFileSync(file, 'utf8').matchAll(DECLARATION);
  const documents = new Map(Array.from(declarations, ([, name = '', value]) => [name, value]));
  return {
    name: 'split-documents',
    apply: 'build',
    enforce: 'pre',
    resolveId: { filter: { id: /^\0document:/ }, handler: (id) => id },
    load: {
      filter: { id: [file, /^\0document:/] },
      handler(id) {
        const code = id.startsWith(PREFIX)
          ? moduleOf(documents.get(id.slice(PREFIX.length)) ?? '')
          : [...documents.keys()]
              .map((name) => `export { default as ${name} } from ${JSON.stringify(PREFIX + name)};`)
              .join('\n');
        return { code, moduleSideEffects: false };
      },
    },
  };
}
