import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { merge } from 'es-toolkit';
import { normalizePath, type Plugin } from 'vite';
import { compiled, type Texts } from './compile-texts.ts';

/** A string that starts like a key: all of `'tasks.new'`, or what comes before the `${` in `` `status.${status}` ``. */
const KEY_START = /(?<=['"`])\w+[.[][\w.]*/g;

/** The texts with a key that starts as one of the strings in `code` does. */
export function textsNamedIn(code: string, all: Texts): Texts {
  const starts = (code.match(KEY_START) ?? []).map((start) => start.replace('[', '.'));
  function pick(texts: Texts, path: string): Texts {
    const picked: Texts = {};
    for (const [name, value] of Object.entries(texts)) {
      const key = path + name;
      if (starts.some((start) => `${key}.`.startsWith(start))) picked[name] = value;
      else if (typeof value !== 'string' && starts.some((start) => start.startsWith(`${key}.`))) {
        const inner = pick(value, `${key}.`);
        if (Object.keys(inner).length > 0) picked[name] = inner;
      }
    }
    return picked;
  }
  return pick(all, '');
}

/** Moves each English text into the modules that name it. It then arrives with them: never sooner, and never later. */
export function splitTexts(client: string): Plugin {
  const english = readdirSync(client, { recursive: true, encoding: 'utf8' })
    .filter((path) => basename(path) === 'en.json')
    .map((path) => JSON.parse(readFileSync(join(client, path), 'utf8')) as Texts)
    .reduce((all, texts) => merge(all, texts), {});
  return {
    name: 'split-texts',
    apply: 'build',
    enforce: 'post',
    transform(code, id) {
      if (!id.startsWith(normalizePath(client)) || !/\.(ts|vue)$/.test(id)) return undefined;
      if (id.endsWith('/shared/locales/en.ts')) return 'export default {};';
      const texts = textsNamedIn(code, english);
      if (Object.keys(texts).length === 0) return undefined;
      return `import { addEnglish } from '@/shared/i18n.ts'; addEnglish(${JSON.stringify(compiled(texts))}); ${code}`;
    },
  };
}
