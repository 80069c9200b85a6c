import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { identityOf } from './processes.ts';

export const PID_FILE = 'postmaster.pid';

interface PidFile {
  pid: number;
  port: number;
  ready: boolean;
}

/** What a running PostgreSQL says of itself. One that was killed leaves the file behind. */
export function readPidFile(clusterDir: string): PidFile | undefined {
  try {
    const [pid, , , port, , , , state] = readFileSync(join(clusterDir, PID_FILE), 'utf8').split('\n');
    return { pid: Number(pid), port: Number(port), ready: state?.trim() === 'ready' };
  } catch {
    return undefined;
  }
}

export function servesCluster(pid: number, clusterDir: string): boolean {
  if (!identityOf(pid)) return false;
  if (process.platform === 'win32') return true;
  const command =
    process.platform === 'linux'
      ? commandLineOf(pid)
      : spawnSync('ps', ['-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
  return command.includes(clusterDir);
}

function commandLineOf(pid: number): string {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}
