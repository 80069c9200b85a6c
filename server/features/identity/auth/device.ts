import Bowser from 'bowser';

// Longer than any browser's, and it bounds the work of the patterns that read it.
const MAX_USER_AGENT_LENGTH = 300;

export interface Device {
  browser: string | null;
  system: string | null;
}

/** A program that is no browser goes by the first word of its user agent, such as `curl`. */
export function deviceOf(userAgent = ''): Device {
  const text = userAgent.slice(0, MAX_USER_AGENT_LENGTH);
  if (!text) return { browser: null, system: null };
  const { browser, os } = Bowser.parse(text);
  return { browser: browser.name || (/^[\w.-]+/.exec(text)?.[0] ?? null), system: os.name ?? null };
}
