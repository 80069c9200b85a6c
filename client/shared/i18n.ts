import { createI18n } from 'vue-i18n';

const english = import.meta.glob<Record<string, string>>('../**/locales/en.json', {
  eager: true,
  import: 'default',
});

export const i18n = createI18n({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  messages: { en: Object.assign({}, ...Object.values(english)) as Record<string, string> },
});

/** For scripts. Templates have `$t`. */
export const { t } = i18n.global;

/** The app's language, in the browser's regional form where it has one: dates then follow the person's habits. */
export function formatLocale(): string {
  const language = i18n.global.locale.value;
  return navigator.languages.find((tag) => tag.split('-')[0] === language) ?? language;
}
