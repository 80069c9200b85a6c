import { omitBy } from 'es-toolkit';

/**
 * The edit without the values that are stored already. Those need no check, and may be older than today's limits.
 * `trimmed` is the field that loses its outer spaces on the way in, which an older value may still have.
 */
export function withoutUnchanged<Edit extends object, Name extends string>(
  stored: Record<Name, string>,
  edit: Edit,
  trimmed: Name,
): Partial<Edit> {
  const values: Record<PropertyKey, unknown> = stored;
  return omitBy(
    edit,
    (value, field) => value === (field === trimmed ? stored[trimmed].trim() : values[field]),
  );
}
