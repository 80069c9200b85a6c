/** A receiver's slip, such as milliseconds for seconds, must not silence its webhook for weeks. */
const MAX_WAIT_SECONDS = 86_400;

/** The wait that a `Retry-After` header asks for, as a number of seconds or as a date. 0 when it asks for none. */
export function secondsToWait(header: string | undefined, now: Date): number {
  if (!header) return 0;
  // HTTP's oldest form of date names no zone, and is in GMT like the others.
  const date = header.endsWith('GMT') ? header : `${header} GMT`;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(date) - now.getTime()) / 1000;
  return seconds > 0 ? Math.min(Math.ceil(seconds), MAX_WAIT_SECONDS) : 0;
}
