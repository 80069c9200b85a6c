import { generateKeyBetween } from 'fractional-indexing';

/**
 * The position for `moving` straight after `afterId`, or first without one, among rows that are in order.
 * Undefined when `afterId` is not among the others.
 */
export function positionAmong(
  rows: { id: string; position: string }[],
  moving: { id: string; position?: string },
  afterId: string | null | undefined,
): string | undefined {
  const others = rows.filter(({ id }) => id !== moving.id);
  const index = others.findIndex(({ id }) => id === afterId);
  if (afterId && index === -1) return undefined;
  const lower = others[index]?.position ?? '';
  // An undo can leave two rows with one position, and nothing fits between those.
  return positionBetween(
    lower || null,
    others.find(({ position }) => position > lower)?.position,
    moving.position,
  );
}

/** Keeps `current` when it already lies between, so that repeating a move changes nothing. */
export function positionBetween(
  lower: string | null | undefined,
  upper: string | null | undefined,
  current?: string,
): string {
  const isBetween = current !== undefined && (!lower || lower < current) && (!upper || current < upper);
  return isBetween ? current : generateKeyBetween(lower, upper);
}
