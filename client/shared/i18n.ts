import { attempt, isPlainObject, mapValues } from 'es-toolkit';
import { createI18n } from 'vue-i18n';
import { local } from './device/local.ts';
import english from './locales/en.ts';
import { isolate } from './text.ts';

/** Each by its own name. */
export const LANGUAGES = { en: 'English', de: 'Deutsch' };
export type Language = keyof typeof LANGUAGES;

const TEXTS = { en: () => ({ default: english }), de: () => import('./locales/de.ts') } satisfies Record<
  Language,
  unknown
>;

export const i18n = createI18n({
  legacy: false,
  globalInjection: false,
  locale: 'en',
  fallbackLocale: 'en',
  missing: (language, key) => console.error(`No text for ${key} in ${language}`),
});

/** The files are merged, so a feature may add to another's section, such as `history` or `problems`. */
function addTexts(language: Language, files: typeof english): void {
  for (const texts of Object.values(files)) i18n.global.mergeLocaleMessage(language, texts);
}

addTexts('en', english);

/**
 * The build empties `english`, and has each module call this with the texts that it names.
 * @public
 */
export const addEnglish = (texts: (typeof english)[string]): void => addTexts('en', { texts });

const STORAGE_KEY = 'taskflow.language';
const isLanguage = (tag: string | null | undefined): tag is Language => Object.hasOwn(LANGUAGES, tag ?? '');

/** The language last used in this browser, or else the first of the browser's own that the app speaks. */
export const preferredLanguage = (): Language =>
  [local?.getItem(STORAGE_KEY), ...navigator.languages.map((tag) => tag.split('-')[0])].find(isLanguage) ??
  'en';

/** Fetches the language's texts, then switches the whole app to it. An unknown one changes nothing. */
export async function setLanguage(language: string): Promise<void> {
  if (!isLanguage(language)) return;
  addTexts(language, (await TEXTS[language]()).default);
  i18n.global.locale.value = language;
  document.documentElement.lang = language;
  attempt(() => local?.setItem(STORAGE_KEY, language));
}

const isolated = (values: unknown): unknown =>
  isPlainObject(values)
    ? mapValues(values, (value: unknown) => (typeof value === 'string' ? isolate(value) : value))
    : values;

/** Templates have it as `$t`. The values are often people's text, so each keeps its own direction. */
export const t = ((key: string, ...rest: unknown[]) =>
  i18n.global.t(key, ...(rest.map(isolated) as []))) as typeof i18n.global.t;
