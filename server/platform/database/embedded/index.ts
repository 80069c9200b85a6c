import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { keptSecret } from '../../config/secrets.ts';
import { dataDiskFull, hasRoom } from '../../disk.ts';
import { OperatorError } from '../../errors.ts';
import type { Logger } from '../../log.ts';
import type { Teardown } from '../../teardown.ts';
import { prepareBinaries } from './binaries.ts';
import { admitPostgresUser, ensureCluster, SUPERUSER } from './cluster.ts';
import { lockFolder } from './folder-lock.ts';
import { readPidFile, servesCluster } from './pid-file.ts';
import { Postmaster } from './postmaster.ts';
import { waitFor } from './processes.ts';
import { copyCluster } from './spare-copy.ts';

export interface EmbeddedOptions {
  log: Logger;
  teardown: Teardown;
  /** Use a PostgreSQL that another TaskFlow runs in this folder, and leave it running. */
  attach: boolean;
  /** For a caller that only reads: where a copy of the database may run, if its own disk is too full. */
  spareFolders?: string[];
}

/** Resolves to the URL of the database in the data folder, creating it at first use. */
export async function startEmbeddedPostgres(dataDir: string, options: EmbeddedOptions): Promise<string> {
  const password = keptSecret(dataDir, 'postgres-password');
  const port = await portOf(dataDir, password, options);
  return `postgres://${SUPERUSER}:${password}@127.0.0.1:${port}/postgres`;
}

const clusterIn = (dataDir: string): string => join(realpathSync(dataDir), 'postgres');

async function portOf(dataDir: string, password: string, options: EmbeddedOptions): Promise<number> {
  const { teardown, attach, spareFolders } = options;
  const clusterDir = clusterIn(dataDir);
  if (spareFolders && !hasRoom(dataDir)) {
    return (
      readyPort(clusterDir) ?? start(await copyCluster(clusterDir, spareFolders, teardown), password, options)
    );
  }

  const lock = lockFolder(dataDir);
  if ('heldBy' in lock) {
    if (!attach) throw new OperatorError(`DATA_DIR ${dataDir} is in use by TaskFlow process ${lock.heldBy}`);
    if (!readyPort(clusterDir) && !hasRoom(dataDir)) throw dataDiskFull(dataDir);
    return waitFor('the running PostgreSQL', () => readyPort(clusterDir));
  }
  teardown.add(() => lock.release());
  return start(dataDir, password, options).catch((error: unknown) => {
    throw hasRoom(dataDir) ? error : dataDiskFull(dataDir);
  });
}

function readyPort(clusterDir: string): number | undefined {
  const status = readPidFile(clusterDir);
  return status?.ready && servesCluster(status.pid, clusterDir) ? status.port : undefined;
}

async function start(dataDir: string, password: string, { log, teardown }: EmbeddedOptions): Promise<number> {
  const clusterDir = clusterIn(dataDir);
  admitPostgresUser(dataDir);
  const binaries = prepareBinaries(dataDir);
  await ensureCluster(clusterDir, binaries, password);
  const postmaster = new Postmaster(clusterDir, binaries, log);
  teardown.add(() => postmaster.stop());
  return postmaster.start();
}
