import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { Teardown } from '#platform/teardown';
import { freshFolder, query } from '#harness';
import { backUp, withDatabase } from '#harness/backup';
import { expectToWork } from '#harness/other-servers';
import { startThrowawayPostgres } from '#harness/throwaway-postgres';

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;
if (!hasOpenssl) console.warn('Skipping the tests of sslmode: openssl is not installed.');

const ACCESS = `
  host all taskflow,anyhow all scram-sha-256
  hostssl all tls_only all scram-sha-256
  hostnossl all plain_only all scram-sha-256
  hostssl all certified all cert`;

describe.skipIf(!hasOpenssl)('a server with a self-signed certificate', () => {
  const teardown = new Teardown();
  let adminUrl: string;
  let folder: string;

  function makeCertificate(name: string, subject: string, ...options: string[]) {
    const key = [
      '-newkey',
      'ec',
      '-pkeyopt',
      'ec_paramgen_curve:prime256v1',
      '-nodes',
      '-keyout',
      `${name}.key`,
    ];
    const request = ['req', '-x509', '-days', '2', '-subj', `/CN=${subject}`, '-out', `${name}.crt`];
    execFileSync('openssl', [...request, ...key, ...options], { cwd: folder, stdio: 'ignore' });
    const { uid, gid } = statSync(folder);
    for (const file of [`${name}.key`, `${name}.crt`]) chownSync(join(folder, file), uid, gid);
    chmodSync(join(folder, `${name}.key`), 0o600);
  }

  async function switchTls(ssl: 'on' | 'off') {
    await query(adminUrl, `alter system set ssl = ${ssl}`);
    await query(adminUrl, 'select pg_reload_conf()');
    await vi.waitFor(async () => expect(await query(adminUrl, 'show ssl')).toEqual([{ ssl }]), 30_000);
  }

  beforeAll(async () => {
    const postgres = await startThrowawayPostgres(teardown);
    [adminUrl, folder] = [postgres.url, join(postgres.dataDir, 'postgres')];
    makeCertificate('server', 'database', '-addext', 'subjectAltName=IP:127.0.0.1');
    makeCertificate('stranger', 'stranger');
    makeCertificate('client', 'certified');
    writeFileSync(join(folder, 'pg_hba.conf'), ACCESS);
    for (const role of ['anyhow', 'tls_only', 'plain_only', 'certified']) {
      await query(adminUrl, `create role ${role} login password 'secret'`);
    }
    await query(adminUrl, 'create database tasks owner certified');
    await query(adminUrl, `alter system set ssl_ca_file = 'client.crt'`);
    await switchTls('on');
  });
  afterAll(() => teardown.run());
  afterEach(() => vi.unstubAllEnvs());

  const inFolder = (text: string) => text.replace(/\w+\.(crt|key)/g, (file) => join(folder, file));

  /** Such as `anyhow@127.0.0.1?sslrootcert=server.crt`. */
  function urlOf(address: string) {
    const [, role, host = '127.0.0.1', parameters = ''] = /^(\w+)(?:@([^?]+))?(\?.*)?$/.exec(address);
    return `postgres://${role}:secret@${host}:${new URL(adminUrl).port}/tasks${inFolder(parameters)}`;
  }

  const IN_USE = `select case when ssl then 'tls' else 'plain' end as way from pg_stat_ssl where pid = pg_backend_pid()`;

  /** How a connection of each kind travels, or why there is none. */
  function outcomeOf(address: string): Promise<string> {
    return withDatabase(urlOf(address), async (db) => {
      const results = [await db.driverTransaction((client) => client.query(IN_USE))];
      for (const source of [db.openPool(1), await db.openConnection()]) {
        results.push(await source.query(IN_USE).finally(() => source.end()));
      }
      return [...new Set(results.map(({ rows }) => rows[0].way))].join();
    }).catch((error) => error.message);
  }

  const [TLS, PLAIN] = [/^tls$/, /^plain$/];
  const UNTRUSTED = /^DATABASE_URL cannot be reached: self.signed certificate.*sslrootcert.*$/;
  const CLIENT = 'sslcert=client.crt&sslkey=client.key';

  it.each([
    ['anyhow', TLS],
    ['plain_only', PLAIN],
    ['anyhow?sslmode=disable', PLAIN],
    ['tls_only?sslmode=disable', /no encryption/],
    ['anyhow?sslmode=allow', PLAIN],
    ['tls_only?sslmode=allow', TLS],
    ['anyhow?sslmode=prefer', TLS],
    ['anyhow?sslmode=require', TLS],
    ['plain_only?sslmode=require', /SSL encryption/],
    ['anyhow?sslmode=require&sslrootcert=stranger.crt', UNTRUSTED],
    ['anyhow?sslmode=require&sslrootcert=absent.crt', /sslrootcert cannot be read/],
    ['anyhow@localhost?sslmode=verify-ca&sslrootcert=server.crt', TLS],
    ['anyhow?sslmode=verify-ca', UNTRUSTED],
    ['anyhow?sslmode=verify-full&sslrootcert=server.crt', TLS],
    ['anyhow@localhost?sslmode=verify-full&sslrootcert=server.crt', /localhost.* is not/],
    ['anyhow?sslmode=verify-full', UNTRUSTED],
    ['anyhow?sslrootcert=stranger.crt', UNTRUSTED],
    ['anyhow?sslrootcert=system', UNTRUSTED],
    ['anyhow?sslrootcert=system&sslmode=require', /needs sslmode=verify-full/],
    ['anyhow?sslmode=verify_full', /sslmode must be disable, allow/],
    ['anyhow?ssl=true', UNTRUSTED],
    ['anyhow?sslmode=no-verify', TLS],
    ['certified?sslmode=require', /requires a valid client certificate/],
  ])('as %s gives %s', async (address, outcome) => {
    expect(await outcomeOf(address)).toMatch(outcome);
  });

  it.each([
    [{ PGSSLMODE: 'require' }, 'anyhow', TLS],
    [{ PGSSLMODE: 'verify-full' }, 'anyhow', UNTRUSTED],
    [{ PGSSLMODE: 'verify-full' }, 'anyhow?sslmode=disable', PLAIN],
    [{ PGSSLROOTCERT: 'server.crt' }, 'anyhow?sslmode=verify-full', TLS],
    [{ PGSSLCERT: 'client.crt', PGSSLKEY: 'client.key' }, 'certified', TLS],
    [{ SSL_CERT_FILE: 'server.crt' }, 'anyhow?sslrootcert=system', TLS],
    [{ SSL_CERT_FILE: 'server.crt' }, 'anyhow@localhost?sslrootcert=system', /localhost.* is not/],
  ])('with %o, as %s, gives %s', async (variables, address, outcome) => {
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, inFolder(value));
    expect(await outcomeOf(address)).toMatch(outcome);
  });

  it("verifies by the root.crt in libpq's folder", async () => {
    const home = freshFolder({ '.postgresql/root.crt': readFileSync(join(folder, 'stranger.crt')) });
    vi.stubEnv('HOME', home);
    expect(await outcomeOf('anyhow?sslmode=require')).toMatch(UNTRUSTED);
    copyFileSync(join(folder, 'server.crt'), join(home, '.postgresql/root.crt'));
    expect(await outcomeOf('anyhow?sslmode=verify-full')).toBe('tls');
  });

  it('serves, and is backed up, for a role that must show a certificate of its own', async () => {
    const url = urlOf(`certified?sslmode=require&${CLIENT}`);
    await expectToWork(url);
    expect((await backUp(url)).length).toBeGreaterThan(0);
  });

  it('is followed when it turns TLS off, unless that is required', async () => {
    await withDatabase(urlOf('anyhow'), async (db) => {
      await switchTls('off');
      const pool = db.openPool(1);
      expect((await pool.query(IN_USE).finally(() => pool.end())).rows).toEqual([{ way: 'plain' }]);
    });
    expect(await outcomeOf('anyhow?sslmode=require')).toMatch(/does not support SSL/);
  });
});
