import { isReference } from '@apollo/client/core';

/** The ids of the cached objects that a stored value points to. */
export function referencesIn(value: unknown): string[] {
  if (isReference(value)) return [value.__ref];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(referencesIn) : [];
}
