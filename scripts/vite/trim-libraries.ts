import type { Plugin } from 'vite';

const trim = (name: string, id: RegExp, edit: (code: string) => string): Plugin => ({
  name: `trim-${name}`,
  apply: 'build',
  transform: { filter: { id }, handler: edit },
});

/** Takes out what the app never uses, but tree shaking cannot tell. If a library changes, it only grows back. */
export const trimLibraries: Plugin[] = [
  // vue-i18n asks Vue by a computed name for an export that only Vue 3.6 has, which keeps all of Vue in the bundle.
  trim('vue-i18n', /\/vue-i18n\.mjs$/, (code) =>
    code.replace('key in Vue', 'false').replace('Vue[key]', 'undefined'),
  ),
  // Only a client that is given no link makes this one.
  trim('apollo', /\/core\/ApolloClient\.js$/, (code) => code.replace(/new HttpLink\(.*?\)/, 'undefined')),
  // Each shape of an icon has a random key, which does not compress. Shapes never change their order.
  trim('lucide', /\/@lucide\/vue\/.*\/icons\//, (code) => code.replaceAll(/,\s*key: "\w+"/g, '')),
];
