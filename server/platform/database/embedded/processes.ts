import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { codeOf, OperatorError } from '../../errors.ts';

/**
 * Tells a live process from any other that had or will have its id, where the system says when each began.
 * Undefined once it has ended.
 */
export function identityOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') {
      process.kill(pid, 0);
      return String(pid);
    }
    const [state, ...fields] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ') ?? [];
    return state === 'Z' ? undefined : `${pid} ${fields[18]}`;
  } catch (error) {
    return codeOf(error) === 'EPERM' ? String(pid) : undefined;
  }
}

export const PATIENCE_MS = 120_000;

/** Polls until `check` gives a value. The patience is for crash recovery on a slow disk. */
export async function waitFor<T>(what: string, check: () => T | undefined | false): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const result = check();
    if (result) return result;
    await delay(20);
  }
  throw new OperatorError(`Gave up waiting for ${what}`);
}
