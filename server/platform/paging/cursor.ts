import { z } from 'zod';
import { type AppError, invalid } from '../errors.ts';

const cursorSchema = z.tuple([z.string()], z.union([z.string(), z.number()]));

export const badCursor = (): AppError => invalid({ after: 'is not a cursor of this list' });

/** A cursor is a JSON array: the name of the order, then the last row's sort keys. */
export const encodeCursor = (json: string): string => Buffer.from(json).toString('base64url');

export function decodeCursor(cursor: string, orderName: string, keyCount: number): (string | number)[] {
  try {
    const [name, ...keys] = cursorSchema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    if (name === orderName && keys.length === keyCount) return keys;
  } catch {
    // Reported below, like any other cursor that does not fit.
  }
  throw badCursor();
}
