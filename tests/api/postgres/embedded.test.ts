import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { parseSettings } from '#platform/config/settings';
import { prepareBinaries } from '#platform/database/embedded/binaries';
import { launchThroughPgCtl } from '#platform/database/embedded/launchers';
import { readPidFile } from '#platform/database/embedded/pid-file';
import { Postmaster } from '#platform/database/embedded/postmaster';
import { identityOf } from '#platform/database/embedded/processes';
import { sql } from '#platform/database/sql';
import { createLogger } from '#platform/log';
import { cleanUp, freshFolder } from '#harness';
import { withDatabase } from '../../../server/cli/database.ts';

const DATA_DIR = freshFolder();
const ask = (statement) => withDatabase(parseSettings({ DATA_DIR }), (db) => db.rows(statement));

afterEach(() => vi.unstubAllEnvs());

it("is made and opened whatever the shell's PG variables say", async () => {
  const variables = {
    PGSSLMODE: 'require',
    PGSSLROOTCERT: 'system',
    PGSSLCERT: '/no/such/file',
    PGOPTIONS: '-c search_path=elsewhere -c default_transaction_read_only=on',
    PGREPLICATION: 'database',
    PGHOST: '/no/such/folder',
    PGPORT: 'none',
    PGUSER: 'someone',
    PGPASSWORD: 'another',
    PGDATABASE: 'other',
    PGDATA: '/no/such/folder',
    PGDATESTYLE: 'German',
    PGCLIENTENCODING: 'none',
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(
    await ask(sql`select current_schema() as schema, current_setting('transaction_read_only') as locked`),
  ).toEqual([{ schema: 'public', locked: 'off' }]);
});

it('can be started through pg_ctl, as on Windows, and is then restarted and stopped too', async () => {
  const clusterDir = join(DATA_DIR, 'postgres');
  const logFile = `${clusterDir}.log`;
  // Under root, PostgreSQL's user could not open it.
  chmodSync(logFile, 0o666);
  const postmaster = new Postmaster(
    clusterDir,
    prepareBinaries(DATA_DIR),
    createLogger('silent'),
    launchThroughPgCtl,
  );
  cleanUp(() => postmaster.stop());
  const port = await postmaster.start();
  const first = readPidFile(clusterDir);
  expect(first).toMatchObject({ port, ready: true });

  process.kill(first.pid, 'SIGINT');
  await expect.poll(() => identityOf(first.pid)).toBeUndefined();
  await expect.poll(() => readPidFile(clusterDir)).toMatchObject({ port, ready: true });

  const { pid } = readPidFile(clusterDir);
  await postmaster.stop();
  expect([identityOf(pid), readPidFile(clusterDir)]).toEqual([undefined, undefined]);
});
