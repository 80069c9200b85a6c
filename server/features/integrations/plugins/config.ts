import { capitalize } from 'es-toolkit';
import type { Settings } from '#platform/config/settings';
import type { Host } from './contract.ts';

const prefixOf = (name: string): string => `PLUGINS_${name.replaceAll('-', '_').toUpperCase()}_`;

/** `PLUGINS_TIME_LOG_URL` is `url` to `time-log`, and so is not `logUrl` to a plugin `time` beside it. */
export function configOf({ PLUGIN_SECTIONS }: Settings, name: string, allNames: string[]): Host['config'] {
  const prefix = prefixOf(name);
  const longer = allNames.map(prefixOf).filter((other) => other.length > prefix.length);
  const own = Object.entries(PLUGIN_SECTIONS).filter(
    ([key]) => key.startsWith(prefix) && !longer.some((other) => key.startsWith(other)),
  );
  return Object.fromEntries(own.map(([key, value]) => [keyOf(key.slice(prefix.length)), value]));
}

// Word by word, since `camelCase` would start a new word after a digit.
function keyOf(setting: string): string {
  const [first = '', ...rest] = setting.toLowerCase().split('_');
  return first + rest.map(capitalize).join('');
}
