import { isEqual, mapValues } from 'es-toolkit';
import type { Event, Fields } from './event.entity.ts';
import type { ProjectChange } from './project.changes.ts';

/** An event to take back, with the fields of its subject that other people have written since. */
export type Undone = Event & { writtenSince: string[] };

/** Checks the rights and takes back what it can. Returns the fields that it left alone. */
export type Reversal = (change: ProjectChange, event: Undone) => Promise<string[]>;

/** An event's fields as the entity holds them. In the log an instant is text, so one that can be undone must be named like `trashedAt`. */
export function revive<T extends object>(fields: Fields | null): Partial<T> {
  return mapValues(fields ?? {}, (value, field) =>
    typeof value === 'string' && field.endsWith('At') ? new Date(value) : value,
  ) as Partial<T>;
}

/** Splits an update's fields into old values to write back, and names to leave. One already back is in neither. */
export function sortFields(
  subject: object,
  event: Undone,
  except: string[] = [],
): { restore: Fields; left: string[] } {
  const current = subject as Fields;
  const after: Fields = revive(event.after);
  const differing = Object.entries(revive<Fields>(event.before)).filter(
    ([field, old]) => !except.includes(field) && !isEqual(current[field], old),
  );
  const left = differing
    .map(([field]) => field)
    .filter((field) => event.writtenSince.includes(field) || !isEqual(current[field], after[field]));
  return { restore: Object.fromEntries(differing.filter(([field]) => !left.includes(field))), left };
}
