// PostgreSQL writes even to start, so on a full disk it cannot be read where it is. A copy of its files can be.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { sumBy } from 'es-toolkit';
import { hasRoom, WORKING_ROOM_BYTES } from '../../disk.ts';
import { codeOf, OperatorError } from '../../errors.ts';
import type { Teardown } from '../../teardown.ts';
import { postgresUser } from './binaries.ts';
import { isOpenToPostgres } from './cluster.ts';
import { PID_FILE } from './pid-file.ts';

const WAL_FILE = /^[\dA-F]{24}$/;
const ATTEMPTS = 3;

/** Copies a cluster into a new data folder, in the first of `places` that can take it. `teardown` removes that. */
export async function copyCluster(clusterDir: string, places: string[], teardown: Teardown): Promise<string> {
  const bytes = sizeOf(clusterDir) + WORKING_ROOM_BYTES;
  const place = places.find((each) => isOpenToPostgres(each) && hasRoom(each, bytes));
  if (place === undefined) {
    throw new OperatorError(
      `The disk of DATA_DIR ${dirname(clusterDir)} is full, so the database must be read from a copy. ` +
        `Set TMPDIR to a folder that is open to all users and has ${Math.ceil(bytes / 1e6)} MB free.`,
    );
  }
  const dataDir = mkdtempSync(join(place, 'taskflow-copy-'));
  teardown.add(() => rmSync(dataDir, { recursive: true, force: true }));
  const copy = join(dataDir, basename(clusterDir));
  for (let attempt = 1; !(await copyUnchanged(clusterDir, copy)); attempt++) {
    if (attempt === ATTEMPTS) {
      throw new OperatorError('The database changed while it was copied. Stop TaskFlow, and try again.');
    }
  }
  chmodSync(copy, 0o700);
  const { uid, gid } = postgresUser;
  if (uid && gid) spawnSync('chown', ['-R', `${uid}:${gid}`, copy]);
  return dataDir;
}

/** No lock can be written, and a server may be trying to start. Any change to the data would show in the WAL first. */
async function copyUnchanged(clusterDir: string, copy: string): Promise<boolean> {
  rmSync(copy, { recursive: true, force: true });
  try {
    const before = walStamp(clusterDir);
    const filter = (path: string): boolean => !isPassing(basename(path));
    await cp(clusterDir, copy, { recursive: true, dereference: true, filter });
    return walStamp(clusterDir) === before;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false;
    throw error;
  }
}

/** Files that each attempt to start makes and removes. */
const isPassing = (name: string): boolean =>
  name === PID_FILE || name.startsWith('xlogtemp.') || name.endsWith('.tmp');

function walStamp(clusterDir: string): string {
  const wal = join(clusterDir, 'pg_wal');
  const files = readdirSync(wal).filter((name) => WAL_FILE.test(name));
  return files.map((name) => `${name} ${statSync(join(wal, name)).mtimeMs}`).join();
}

function sizeOf(folder: string): number {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return sumBy(names, (name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0);
}
