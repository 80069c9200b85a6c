import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { isPlainObject, pickBy } from 'es-toolkit';
import { parse as parseYaml } from 'yaml';
import { messageOf, OperatorError } from '../errors.ts';
import { packageRoot } from '../paths.ts';

type Values = Record<string, string | undefined>;

/** Merges the environment over `.env` over the YAML profile. An empty value counts as not set. */
export function readSources(environment: Values, cwd: string): Values {
  const explicit = { ...withoutBlanks(readDotEnv(join(cwd, '.env'))), ...withoutBlanks(environment) };
  const shipped = `config/application-${explicit.APP_ENV?.toLowerCase() === 'prd' ? 'prd' : 'dev'}.yml`;
  const profile = explicit.CONFIG_PATH ? resolve(cwd, explicit.CONFIG_PATH) : join(packageRoot, shipped);
  return { ...withoutBlanks(readProfile(profile)), ...explicit };
}

const withoutBlanks = (values: Values): Values => pickBy(values, (value) => Boolean(value?.trim()));

function readDotEnv(file: string): Values {
  return existsSync(file) ? parseEnv(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) : {};
}

function readProfile(file: string): Values {
  try {
    // The failsafe schema reads every scalar as text, as the environment does.
    const profile: unknown = parseYaml(readFileSync(file, 'utf8'), { schema: 'failsafe' }) ?? {};
    if (!isPlainObject(profile)) throw new Error('it is not a mapping of settings');
    return Object.fromEntries(flatten(profile, []));
  } catch (error) {
    throw new OperatorError(`CONFIG_PATH ${file} cannot be read: ${messageOf(error).split('\n')[0]}`);
  }
}

/** `api-key`, `api_key` and `apiKey` are all `API_KEY`. */
const nameOf = (keys: string[]): string =>
  keys
    .join('_')
    .replace(/-|(?<=[a-z\d])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])/g, '_')
    .toUpperCase();

/** `http: { port: 80 }` becomes `HTTP_PORT`, and a list becomes comma-separated text. */
function flatten(value: unknown, keys: string[]): [string, string][] {
  if (!isPlainObject(value)) return [[nameOf(keys), String(value)]];
  return Object.entries(value).flatMap(([key, child]) => flatten(child, [...keys, key]));
}
