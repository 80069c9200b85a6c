import { AppError } from '../errors.ts';

/** The caller asked for a change only at a version that is no longer the current one. 412 in REST. */
export class StaleVersion extends AppError {
  constructor() {
    super('CONFLICT', 'conflict', { fields: { version: 'is out of date' } });
  }
}

export function ensureVersion(subject: { version: number }, expected: number | null | undefined): void {
  if (expected != null && expected !== subject.version) throw new StaleVersion();
}

/** The version that an `If-Match` header asks for: of several, the newest. One that names none matches nothing. */
export function versionIn(ifMatch: string | undefined): number | undefined {
  if (ifMatch === undefined || ifMatch.trim() === '*') return undefined;
  // A compressing proxy marks the tag as weak, and a shell takes its quotes off.
  const tags = ifMatch.split(',').map((tag) => /^(?:W\/)?"?(\d{1,9})"?$/.exec(tag.trim())?.[1] ?? 0);
  return Math.max(...tags.map(Number));
}
