import { omitBy } from 'es-toolkit';

/** The edit without the values that are stored already. Those need no check, and may be older than today's limits. */
export function withoutUnchanged<Edit extends object>(stored: object, edit: Edit): Partial<Edit> {
  const values = stored as Record<PropertyKey, unknown>;
  return omitBy(edit, (value, field) => value === values[field]);
}
