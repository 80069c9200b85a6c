import { baseCompile } from '@intlify/message-compiler';
import { mapValues } from 'es-toolkit';
import type { Plugin } from 'vite';

export interface Texts {
  [key: string]: string | Texts;
}

/** Each text as the tree that vue-i18n would make of it. A faulty one fails the build. */
export const compiled = (texts: Texts): object =>
  mapValues(texts, (text) =>
    typeof text === 'string'
      ? baseCompile(text, { jit: true, location: false, minify: true }).ast
      : compiled(text),
  );

/** With all texts compiled here, the app does without vue-i18n's compiler. */
export const compileTexts: Plugin = {
  name: 'compile-texts',
  apply: 'build',
  enforce: 'pre',
  config: () => ({ define: { __INTLIFY_DROP_MESSAGE_COMPILER__: true } }),
  transform: {
    filter: { id: /\/locales\/\w+\.json$/ },
    handler: (json) => JSON.stringify(compiled(JSON.parse(json) as Texts)),
  },
};
