import { flattenObject } from 'es-toolkit';
import { expect, it } from 'vitest';
import { textsNamedIn } from '../../../scripts/vite/split-texts.ts';
import german from './de.ts';
import english from './en.ts';

const textsOf = (files: typeof english) =>
  Object.entries(files).flatMap(([path, texts]) =>
    Object.entries<string>(flattenObject(texts)).map(([key, text]) => ({
      folder: path.slice(0, -'en.json'.length),
      key,
      text,
    })),
  );

/** What a translation must keep: where it is, its key, its placeholders and its number of plural forms. */
const outlinesOf = (files: typeof english) =>
  textsOf(files)
    .map(
      ({ folder, key, text }) =>
        `${folder} ${key} ${[...new Set(text.match(/\{\w+\}/g))].sort().join('')} ${text.split(' | ').length}`,
    )
    .sort();

it('has every text in German, with the same placeholders and plural forms', () => {
  expect(outlinesOf(german)).toEqual(outlinesOf(english));
});

it('defines no key in two features', () => {
  const keys = textsOf(english).map(({ key }) => key);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

const sources = import.meta.glob<string>(['../../**/*.{ts,vue}', '!**/generated/**', '!**/*.test.ts'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

it('has a text for every key that the code spells out', () => {
  const used = Object.values(sources).flatMap((source) =>
    Array.from(source.matchAll(/\bt\(\s*'([\w.]+)'/g), ([, key]) => key),
  );
  const known = new Set(textsOf(english).map(({ key }) => key));
  expect(used.length).toBeGreaterThan(100);
  expect(used.filter((key) => !known.has(key ?? ''))).toEqual([]);
});

it('spells out the start of every key, by which the build finds its text', () => {
  expect(Object.keys(sources).filter((path) => /\bt\(\s*`\$/.test(sources[path]))).toEqual([]);
  const code = Object.values(sources).join('\n');
  for (const texts of Object.values(english)) expect.soft(textsNamedIn(code, texts)).toEqual(texts);
});

it('gives a module the texts that it names, and no others', () => {
  const all = { tasks: { new: 'New', close: 'Close' }, status: { DONE: 'Done' }, board: { title: 'Board' } };
  expect(textsNamedIn("t('tasks.new') + t(`status.${status}`) + board.title", all)).toEqual({
    tasks: { new: 'New' },
    status: { DONE: 'Done' },
  });
});
