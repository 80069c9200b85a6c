import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dataDiskFull, isDiskFull } from '../disk.ts';
import { codeOf, messageOf, OperatorError } from '../errors.ts';
import type { Settings } from './settings.ts';

/** Creates the file whole or not at all. Returns false when it is already there. */
export function createOnce(file: string, content: string): boolean {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o755 });
    try {
      writeFileSync(draft, content, { mode: 0o600, flush: true });
      linkSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && existsSync(file)) return false;
    if (isDiskFull(error)) throw dataDiskFull(dirname(file));
    throw new OperatorError(`DATA_DIR ${dirname(file)} cannot be written to: ${messageOf(error)}`);
  }
}

/** A random secret, made at first use and kept in the data folder. */
export function keptSecret(dataDir: string, name: string): string {
  const file = join(dataDir, name);
  if (!existsSync(file)) createOnce(file, randomBytes(32).toString('hex'));
  return readFileSync(file, 'utf8').trim();
}

export function jwtSecretOf(settings: Settings): string {
  if (settings.JWT_SECRET) return settings.JWT_SECRET;
  if (settings.DATABASE_URL) {
    throw new OperatorError('JWT_SECRET is required with DATABASE_URL; make one with: openssl rand -hex 32');
  }
  return keptSecret(settings.DATA_DIR, 'jwt-secret');
}
