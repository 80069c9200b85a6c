import type { Feature } from '#platform/feature';

/** Repeat rules alone. It stands apart from `tasks` so that an import's thread can read them without loading the ORM. */
export const recurrence: Feature = {};

export { occurrenceAfter } from './occurrences.ts';
export { repeatAtEndOf } from './phrase.ts';
export { recurrenceRule } from './rule.ts';
