export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Texts that the server writes to people, as in mail. The type checker sees to it that no language lacks one. */
export type Translated<Texts> = Record<Language, Texts>;

export const textsFor = <Texts>(all: Translated<Texts>, { language }: { language: Language | null }): Texts =>
  all[language ?? 'en'];
