import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { freshDatabase, freshFolder, serveTaskflow, startApp } from '#harness';
import { jwtSecretOf } from './secrets.ts';
import { parseSettings, profileWarnings } from './settings.ts';
import { readSources } from './sources.ts';

const settingsFrom = (environment, files = {}) => parseSettings(readSources(environment, freshFolder(files)));

describe('settings', () => {
  it('default to a demo on loopback', () => {
    expect(settingsFrom({})).toMatchObject({
      HTTP_HOST: '127.0.0.1',
      HTTP_PORT: 3000,
      SEED_DEMO: true,
      TRUST_PROXY: false,
      CORS_ALLOWED_ORIGINS: [],
    });
  });

  it('come from the environment, then .env, then the profile, and pass over blanks', () => {
    const files = {
      '.env': '\uFEFFCONFIG_PATH=own.yml\r\nHTTP_PORT=2\r\nHTTP_HOST="from-dotenv"\r\nREGISTRATION=\r\n',
      'own.yml':
        'http: { port: 3, host: from-profile }\nregistration: closed\ncors:\n  allowed-origins: [https://a.example/, https://b.example]',
    };
    expect(settingsFrom({ HTTP_PORT: '1', HTTP_HOST: '' }, files)).toMatchObject({
      HTTP_PORT: 1,
      HTTP_HOST: 'from-dotenv',
      REGISTRATION: 'closed',
      CORS_ALLOWED_ORIGINS: ['https://a.example', 'https://b.example'],
    });
  });

  it('leave the demo out of the prd profile, unless it is asked for', () => {
    expect(settingsFrom({ APP_ENV: 'prd' }).SEED_DEMO).toBe(false);
    expect(settingsFrom({ APP_ENV: 'prd', SEED_DEMO: 'on' }).SEED_DEMO).toBe(true);
  });

  it('count the demo as asked for only when an operator wrote so', () => {
    const own = { 'own.yml': 'seed: { demo: true }' };
    expect(settingsFrom({}).isSeedAskedFor).toBe(false);
    expect(settingsFrom({ CONFIG_PATH: 'own.yml' }, own).isSeedAskedFor).toBe(true);
  });

  it.each([
    ['production', 'prd', false],
    ['PROD', 'prd', false],
    ['Development', 'dev', true],
  ])('take %s for APP_ENV, from the environment or a profile', (spelling, APP_ENV, SEED_DEMO) => {
    const files = { 'own.yml': `app: { env: ${spelling} }` };
    expect(settingsFrom({ APP_ENV: spelling })).toMatchObject({ APP_ENV, SEED_DEMO });
    expect(settingsFrom({ CONFIG_PATH: 'own.yml' }, files)).toMatchObject({ APP_ENV, SEED_DEMO });
  });

  it('take true, on, 1 and their opposites for a switch', () => {
    const read = (SEED_DEMO) => settingsFrom({ SEED_DEMO }).SEED_DEMO;
    expect(['true', 'ON', '1', 'false', 'off', '0'].map(read)).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  it.each([
    ['HTTP_PORT', '70000'],
    ['SESSION_IDLE_DAYS', '00'],
    ['SESSION_IDLE_DAYS', '0.5'],
    ['SESSION_IDLE_DAYS', '99999'],
    ['SEED_DEMO', 'maybe'],
    ['APP_ENV', 'staging'],
    ['APP_LOG_LEVEL', 'loud'],
    ['PUBLIC_URL', 'tasks.example'],
    ['TRUST_PROXY', 'my proxy'],
    ['CORS_ALLOWED_ORIGINS', 'https://a.example,b.example'],
    ['DATABASE_URL', 'mysql://root:hunter2@db/tasks'],
  ])('refuse a bad %s in one line that has its name and not its value', (name, value) => {
    const read = () => settingsFrom({ [name]: value });
    expect(read).toThrow(new RegExp(`^${name} must [^\\n]+$`));
    expect(read).not.toThrow(value);
  });

  it.each([{}, { 'own.yml': 'http: [\n' }, { 'own.yml': '- a list' }])(
    'name CONFIG_PATH when the folder holds %j',
    (files) => {
      expect(() => settingsFrom({ CONFIG_PATH: 'own.yml' }, files)).toThrow(
        /^CONFIG_PATH .*own.yml cannot be read: [^\n]+$/,
      );
    },
  );

  it('name HTTP_PORT when it is taken', async () => {
    const app = await startApp();
    await expect(app.startAnother({ HTTP_PORT: String(app.server.port) })).rejects.toThrow(
      /^HTTP_PORT \d+ is already in use/,
    );
  });
});

describe('a profile of the Go service', () => {
  const CONFIG_PATH = 'go.yml';
  const profileWith = (url) => `
app: { name: taskflow, env: production, log_level: ERROR }
server: { port: 0, read_timeout: 15s }
db:
  url: '${url}'
  pool: { max_conns: 25 }
auth: { jwt_secret: hunter2, token_ttl: 24h, pepper: !vault hunter2 }
cors: { allowed_origins: '' }
seed: { csv_dir: '' }`;

  it('starts a server on its database, and the log names the other keys without their values', async () => {
    const url = await freshDatabase();
    const file = join(freshFolder({ [CONFIG_PATH]: profileWith(url) }), CONFIG_PATH);
    const server = await serveTaskflow({ CONFIG_PATH: file, HTTP_PORT: '' });
    const { stdout, stderr } = await server.stop();
    expect(JSON.parse(stdout).msg).toBe(
      `${file} has keys that are not understood: app.name, server.read_timeout, db.pool.max_conns, auth.token_ttl, auth.pepper`,
    );
    expect(stderr).not.toMatch(/hunter2|Demo sign-in|:3000\b/);
  });

  it('yields to the environment and to our own names, and null sets nothing', () => {
    const files = { [CONFIG_PATH]: profileWith('postgres://db/tasks') };
    expect(settingsFrom({ CONFIG_PATH, HTTP_PORT: '81' }, files)).toMatchObject({
      HTTP_PORT: 81,
      DATABASE_URL: 'postgres://db/tasks',
      JWT_SECRET: 'hunter2',
    });
    const mixed = 'http.port: 82\nserver: { port: 83 }\nauth: { jwt_secret: null }\ndb:\n  url:';
    const { HTTP_PORT, JWT_SECRET, DATABASE_URL } = settingsFrom({ CONFIG_PATH }, { [CONFIG_PATH]: mixed });
    expect([HTTP_PORT, JWT_SECRET, DATABASE_URL]).toEqual([82, undefined, undefined]);
  });

  it('is pointed out where that service found it unasked, and the shipped ones bring no warning', () => {
    const folder = freshFolder({ 'config/application-prd.yml': profileWith('') });
    expect(profileWarnings({ APP_ENV: 'prd' }, folder)).toEqual([
      expect.stringMatching(/application-prd.yml is not read, unless CONFIG_PATH names it$/),
    ]);
    for (const APP_ENV of ['dev', 'prd']) expect(profileWarnings({ APP_ENV }, process.cwd())).toEqual([]);
  });
});

describe('the JWT secret', () => {
  it('is made once for each data folder, and kept private', () => {
    const [here, there] = [freshFolder(), freshFolder()];
    const secretIn = (DATA_DIR) => jwtSecretOf(parseSettings({ DATA_DIR }));
    expect(secretIn(here)).toBe(secretIn(here));
    expect(secretIn(here)).not.toBe(secretIn(there));
    expect(statSync(join(here, 'jwt-secret')).mode & 0o077).toBe(0);
  });

  it('is required with DATABASE_URL', () => {
    expect(() => jwtSecretOf(parseSettings({ DATABASE_URL: 'postgres://db/tasks' }))).toThrow(
      /^JWT_SECRET is required/,
    );
  });
});
