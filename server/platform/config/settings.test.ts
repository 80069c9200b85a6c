import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { freshFolder, startApp } from '../../../tests/harness/index.ts';
import { jwtSecretOf } from './secrets.ts';
import { parseSettings } from './settings.ts';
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
