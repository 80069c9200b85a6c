import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createOnce } from '../../config/secrets.ts';
import { codeOf, messageOf, OperatorError } from '../../errors.ts';
import { identityOf } from './processes.ts';

export type FolderLock = { release(): void } | { heldBy: number };

/** Makes this process the one that starts and stops PostgreSQL here. A dead holder's lock is taken over. */
export function lockFolder(dataDir: string): FolderLock {
  const file = join(dataDir, 'owner.pid');
  const release = (): void => rmSync(file, { force: true });
  // It is read first, so that finding a holder needs no room on the disk.
  do {
    try {
      const holder = readFileSync(file, 'utf8');
      const pid = parseInt(holder);
      if (identityOf(pid) === holder) return { heldBy: pid };
      release();
    } catch (error) {
      if (codeOf(error) === 'ENOENT') continue;
      throw new OperatorError(`DATA_DIR ${dataDir} cannot be written to: ${messageOf(error)}`);
    }
  } while (!createOnce(file, String(identityOf(process.pid))));
  return { release };
}
