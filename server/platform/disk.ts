import { rmSync, statfsSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { codeOf, messageOf, OperatorError } from './errors.ts';

const POSTGRES_DISK_FULL = '53100';
const POSTGRES_INTERNAL = 'XX000';

/** PostgreSQL writes its log in files of 16 MiB, and stops when it cannot make the next. */
export const WORKING_ROOM_BYTES = 32 * 1024 * 1024;

/** Whether Node or PostgreSQL failed for lack of space, or over a quota. */
export function isDiskFull(error: unknown): boolean {
  const code = codeOf(error);
  // Neither has a code for a quota in every version.
  if (code === POSTGRES_INTERNAL) return /quota exceeded/i.test(messageOf(error));
  if ((error as NodeJS.ErrnoException | null)?.errno === -constants.errno.EDQUOT) return true;
  return code === 'ENOSPC' || code === 'EDQUOT' || code === POSTGRES_DISK_FULL;
}

/** Whether a folder's disk can take so many bytes more. */
export function hasRoom(folder: string, bytes = WORKING_ROOM_BYTES): boolean {
  const probe = join(folder, `.room-${process.pid}`);
  try {
    const { bavail, bsize } = statfsSync(folder);
    if (bavail * bsize < bytes) return false;
    // A quota, or a lack of inodes, shows only in a write.
    try {
      writeFileSync(probe, Buffer.alloc(64 * 1024));
    } finally {
      rmSync(probe, { force: true });
    }
    return true;
  } catch (error) {
    return !isDiskFull(error);
  }
}

export const dataDiskFull = (dataDir: string): OperatorError =>
  new OperatorError(`The disk of DATA_DIR ${dataDir} is full. Free some space on it.`);
