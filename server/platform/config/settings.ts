import { isIPv6 } from 'node:net';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { pickBy } from 'es-toolkit';
import { z } from 'zod';
import { OperatorError } from '../errors.ts';
import { packageRoot } from '../paths.ts';
import { profileNamed, readSources, unreadSources } from './sources.ts';

const toggle = z.stringbool({
  truthy: ['true', 'on', '1'],
  falsy: ['false', 'off', '0'],
  error: 'must be true, on, 1, false, off or 0',
});
const oneOf = <const T extends readonly string[]>(values: T): z.ZodType<T[number], string> =>
  z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, { error: `must be one of ${values.join(', ')}` }));
const list = z.string().transform((text) => text.split(/\s*,\s*/).filter(Boolean));
const path = z.string().transform((text) => resolve(text));
const webUrl = z.url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL' });
const port = z
  .string()
  .refine((text) => /^\d+$/.test(text) && Number(text) <= 65_535, 'must be a port number, 0 to 65535')
  .transform(Number);
const seconds = z
  .string()
  .transform(Number)
  .refine((value) => value > 0 && value <= 3600, 'must be a number of seconds, up to 3600');
const days = z
  .string()
  .refine(
    (text) => /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 3650,
    'must be a whole number of days, 1 to 3650',
  )
  .transform(Number);
const postgresUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, 'must be a URL such as postgres://user:password@host:5432/database');
const origin = z.union([z.literal('*'), webUrl.transform((url) => new URL(url).origin)], {
  error: 'must list origins such as https://app.example.com',
});
const network = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);
const proxy = z.union([network, z.enum(['loopback', 'uniquelocal'])]);

/** Root's home is closed to the unprivileged user that PostgreSQL runs as. */
const defaultDataDir = (): string =>
  process.getuid?.() === 0 ? '/var/lib/taskflow' : envPaths('taskflow', { suffix: '' }).data;

export const settingsSchema = z
  .object({
    HTTP_HOST: z.string().default('127.0.0.1'),
    HTTP_PORT: port.default(3000),
    HTTP_IDLE_TIMEOUT: seconds.default(30),
    PUBLIC_URL: webUrl.transform((url) => url.replace(/\/+$/, '')).optional(),
    TRUST_PROXY: z
      .union([toggle, list.pipe(z.array(proxy))], {
        error: 'must be on, off, or a list of addresses and ranges',
      })
      .default(false),
    CORS_ALLOWED_ORIGINS: list.pipe(z.array(origin)).default([]),
    DATABASE_URL: postgresUrl.optional(),
    DATABASE_TIMEOUT: seconds.default(15),
    DATA_DIR: path.default(defaultDataDir),
    JWT_SECRET: z.string().optional(),
    SESSION_IDLE_DAYS: days.default(30),
    RATE_LIMIT: toggle.default(true),
    METRICS_TOKEN: z
      .string()
      .regex(/^\S{16,}$/, 'must be at least 16 characters, with no spaces')
      .optional(),
    REGISTRATION: oneOf(['open', 'invite', 'closed']).default('open'),
    SMTP_URL: z
      .url({ protocol: /^smtps?$/, error: 'must be a URL such as smtp://user:password@host:587' })
      .optional(),
    MAIL_FROM: z
      .string()
      .regex(/^[^\r\n]*\S@\S[^\r\n]*$/, 'must be an address, such as TaskFlow <tasks@example.com>')
      .optional(),
    WEBHOOK_ALLOW_PRIVATE: z
      .union([toggle, list.pipe(z.array(network))], {
        error: 'must be on, off, or a list of addresses and ranges',
      })
      .default(false),
    SEED_DEMO: toggle.optional(),
    SEED_CSV_DIR: path.default(join(packageRoot, 'seed')),
    PLUGINS_ENABLED: toggle.default(false),
    PLUGINS_DIR: path.prefault('plugins'),
    PLUGINS_TIMEOUT: seconds.default(15),
    /** Not a setting, but all that start with `PLUGINS_`: each plugin gets those under its name. */
    PLUGIN_SECTIONS: z.record(z.string(), z.string().optional()),
    APP_ENV: z
      .string()
      .transform(profileNamed)
      .pipe(oneOf(['dev', 'prd']))
      .default('dev'),
    APP_LOG_LEVEL: oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']).default('info'),
  })
  .refine(({ SMTP_URL, MAIL_FROM }) => !SMTP_URL || MAIL_FROM, {
    path: ['MAIL_FROM'],
    error: 'is required with SMTP_URL',
  })
  .transform((settings) => ({
    ...settings,
    SEED_DEMO: settings.SEED_DEMO ?? settings.APP_ENV === 'dev',
    /** Not a setting: whether the operator asked for the seed, which then loads beside any accounts. */
    isSeedAskedFor: settings.SEED_DEMO === true,
  }));

/** Named as in the environment, so that one search finds a setting's docs and its every use. */
export type Settings = Readonly<z.output<typeof settingsSchema>>;

/** Throws a one-line error that names the bad setting, and never its value, which may be a secret. */
export function parseSettings(values: Record<string, string | undefined>): Settings {
  const PLUGIN_SECTIONS = pickBy(values, (_, name) => name.startsWith('PLUGINS_'));
  const result = settingsSchema.safeParse({ ...values, PLUGIN_SECTIONS });
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`);
  throw new OperatorError([...new Set(problems)].join('; '));
}

export const loadSettings = (): Settings => parseSettings(readSources(process.env, process.cwd()));

const isSetting = (name: string): boolean =>
  name.startsWith('PLUGINS_') || (name !== 'PLUGIN_SECTIONS' && name in settingsSchema.in.shape);

/** What the operator wrote in a profile to no effect, as lines for the log. */
export const profileWarnings = (environment = process.env, cwd = process.cwd()): string[] =>
  unreadSources(environment, cwd, isSetting);

/** The sub-path that the app is published under, such as `/tasks`, or an empty string. */
export const basePathOf = ({ PUBLIC_URL }: Settings): string =>
  PUBLIC_URL ? new URL(PUBLIC_URL).pathname.replace(/\/$/, '') : '';

/** True when the server listens beyond loopback, or is published under another host's name. */
export function isReachableFromElsewhere({ HTTP_HOST, PUBLIC_URL }: Settings): boolean {
  const hosts = PUBLIC_URL ? [HTTP_HOST, new URL(PUBLIC_URL).hostname] : [HTTP_HOST];
  return hosts.some((host) => !/^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host));
}

/** The address that people open, with no slash at its end. */
export function publicUrlOf({ PUBLIC_URL, HTTP_HOST: host, HTTP_PORT }: Settings, port = HTTP_PORT): string {
  if (PUBLIC_URL) return PUBLIC_URL;
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
