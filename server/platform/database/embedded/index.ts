import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { keptSecret } from '../../config/secrets.ts';
import { OperatorError } from '../../errors.ts';
import type { Logger } from '../../log.ts';
import type { Teardown } from '../../teardown.ts';
import { prepareBinaries } from './binaries.ts';
import { admitPostgresUser, ensureCluster, SUPERUSER } from './cluster.ts';
import { lockFolder } from './folder-lock.ts';
import { Postmaster, readPidFile } from './postmaster.ts';
import { waitFor } from './processes.ts';

export interface EmbeddedOptions {
  log: Logger;
  teardown: Teardown;
  /** Use a PostgreSQL that another TaskFlow runs in this folder, and leave it running. */
  attach: boolean;
}

/** Resolves to the URL of the database in the data folder, creating it at first use. */
export async function startEmbeddedPostgres(dataDir: string, options: EmbeddedOptions): Promise<string> {
  const { log, teardown, attach } = options;
  const password = keptSecret(dataDir, 'postgres-password');
  const clusterDir = join(realpathSync(dataDir), 'postgres');
  const urlAt = (port: number): string => `postgres://${SUPERUSER}:${password}@127.0.0.1:${port}/postgres`;

  const lock = lockFolder(dataDir);
  if ('heldBy' in lock) {
    if (!attach) throw new OperatorError(`DATA_DIR ${dataDir} is in use by TaskFlow process ${lock.heldBy}`);
    const port = await waitFor('the running PostgreSQL', () => {
      const status = readPidFile(clusterDir);
      return status?.ready && status.port;
    });
    return urlAt(port);
  }

  teardown.add(() => lock.release());

  admitPostgresUser(dataDir);
  const binaries = prepareBinaries(dataDir);
  await ensureCluster(clusterDir, binaries, password);
  const postmaster = new Postmaster(clusterDir, binaries, log);
  teardown.add(() => postmaster.stop());
  return urlAt(await postmaster.start());
}
