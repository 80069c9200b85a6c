import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { isPlainObject, partition, pickBy, uniq } from 'es-toolkit';
import { parse as parseYaml } from 'yaml';
import { messageOf, OperatorError } from '../errors.ts';
import { packageRoot } from '../paths.ts';

type Values = Record<string, string | undefined>;

/** A key of a profile as it is written, such as `http.port`, with the setting that it stands for. */
interface Entry {
  key: string;
  name: string;
  value: string;
}

/** The Go service's keys that go by another name here. Like that service, we take them from a profile only. */
const GO_NAMES: Values = { SERVER_PORT: 'HTTP_PORT', DB_URL: 'DATABASE_URL', AUTH_JWT_SECRET: 'JWT_SECRET' };

const PROFILES: Values = { development: 'dev', prod: 'prd', production: 'prd' };

/** `dev` or `prd` for each spelling of those. Any other comes back, for the settings to refuse. */
export function profileNamed(appEnv: string): string {
  const word = appEnv.trim().toLowerCase();
  return PROFILES[word] ?? word;
}

/** Merges the environment over `.env` over the YAML profile. An empty value counts as not set. */
export function readSources(environment: Values, cwd: string): Values {
  const explicit = readExplicit(environment, cwd);
  const [renamed, own] = partition(readProfile(profileOf(explicit, cwd)), ({ name }) => name in GO_NAMES);
  const profile = [...renamed, ...own].map(({ name, value }) => [GO_NAMES[name] ?? name, value] as const);
  return { ...Object.fromEntries(profile), ...explicit };
}

/** A line for whatever an operator wrote that has no effect. It names keys, and never values, which may be secrets. */
export function unreadSources(
  environment: Values,
  cwd: string,
  isKnown: (name: string) => boolean,
): string[] {
  const explicit = readExplicit(environment, cwd);
  const file = profileOf(explicit, cwd);
  const keys = readProfile(file)
    .filter(({ name }) => !isKnown(GO_NAMES[name] ?? name))
    // Without a space after its colon, a key runs on into its value.
    .map(({ key }) => key.replace(/[:=\s].*/s, ''));
  const lines = keys.length > 0 ? [`${file} has keys that are not understood: ${uniq(keys).join(', ')}`] : [];

  // Where the Go service looked by itself.
  const local = resolve(cwd, shippedProfileOf(explicit));
  if (!explicit.CONFIG_PATH && existsSync(local) && !readFileSync(local).equals(readFileSync(file)))
    lines.push(`${local} is not read, unless CONFIG_PATH names it`);
  return lines;
}

const readExplicit = (environment: Values, cwd: string): Values => ({
  ...withoutBlanks(readDotEnv(join(cwd, '.env'))),
  ...withoutBlanks(environment),
});

const shippedProfileOf = ({ APP_ENV = '' }: Values): string =>
  `config/application-${profileNamed(APP_ENV) === 'prd' ? 'prd' : 'dev'}.yml`;

const profileOf = (explicit: Values, cwd: string): string =>
  explicit.CONFIG_PATH ? resolve(cwd, explicit.CONFIG_PATH) : join(packageRoot, shippedProfileOf(explicit));

const withoutBlanks = (values: Values): Values => pickBy(values, (value) => Boolean(value?.trim()));

function readDotEnv(file: string): Values {
  return existsSync(file) ? parseEnv(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) : {};
}

function readProfile(file: string): Entry[] {
  try {
    const profile: unknown =
      parseYaml(readFileSync(file, 'utf8'), {
        // Every scalar but null is read as text, as in the environment.
        schema: 'failsafe',
        customTags: ['null'],
        merge: true,
        // Its warnings quote the file.
        logLevel: 'error',
      }) ?? {};
    if (!isPlainObject(profile)) throw new Error('it is not a mapping of settings');
    return flatten(profile, []).filter(({ value }) => value.trim());
  } catch (error) {
    throw new OperatorError(`CONFIG_PATH ${file} cannot be read: ${messageOf(error).split('\n')[0]}`);
  }
}

/** `api-key`, `api_key` and `apiKey` are all `API_KEY`. */
const nameOf = (keys: string[]): string =>
  keys
    .join('_')
    .replace(/[-.]|(?<=[a-z\d])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])/g, '_')
    .toUpperCase();

/** `http: { port: 80 }` becomes `HTTP_PORT`, and a list becomes comma-separated text. */
function flatten(value: unknown, keys: string[]): Entry[] {
  if (!isPlainObject(value))
    return [{ key: keys.join('.'), name: nameOf(keys), value: [value].flat().join() }];
  return Object.entries(value).flatMap(([key, child]) => flatten(child, [...keys, key]));
}
