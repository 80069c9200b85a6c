import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { type Binaries, postgresProcess } from './binaries.ts';
import { readPidFile } from './pid-file.ts';
import { identityOf, PATIENCE_MS } from './processes.ts';

interface Launch {
  binaries: Binaries;
  clusterDir: string;
  logFile: string;
  /** Free of spaces and quotes. */
  flags: string[];
}

/** One run of the PostgreSQL server. */
export interface Run {
  /** Undefined until it is known. */
  pid(): number | undefined;
  /** Rejects if the program could not be run. */
  ended: Promise<unknown>;
}

export type Launcher = (launch: Launch) => Run;

export const launchDirectly: Launcher = ({ binaries, clusterDir, logFile, flags }) => {
  const output = openSync(logFile, 'a', 0o600);
  // Detached, so that Ctrl+C reaches TaskFlow alone and the requests in flight still have a database.
  const child = spawn(binaries.path('postgres'), ['-D', clusterDir, ...flags], {
    ...postgresProcess(clusterDir),
    detached: true,
    stdio: ['ignore', output, output],
  });
  closeSync(output);
  const guard = child.pid ? stopWithThisProcess(child.pid) : undefined;
  return { pid: () => child.pid, ended: once(child, 'close').finally(() => guard?.kill('SIGKILL')) };
};

/** A shell that waits on a pipe from this process. However this process ends, the pipe closes. */
function stopWithThisProcess(pid: number): ChildProcess {
  return spawn('sh', ['-c', 'read -r _; kill -INT "$0"', String(pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}

const POLL_MS = 100;

/**
 * For Windows, where the server refuses to run with an administrator's rights, and pg_ctl starts it without them.
 * The log is left for pg_ctl to make: one made here might be closed to the server.
 */
export const launchThroughPgCtl: Launcher = ({ binaries, clusterDir, logFile, flags }) => {
  const args = [
    'start',
    '-D',
    clusterDir,
    '-l',
    logFile,
    '-o',
    flags.join(' '),
    '-t',
    `${PATIENCE_MS / 1000}`,
  ];
  // With no streams to inherit, it gets a hidden console of its own, which Ctrl+C does not reach.
  const pgCtl = spawn(binaries.path('pg_ctl'), args, {
    ...postgresProcess(clusterDir),
    stdio: 'ignore',
    windowsHide: true,
  });
  let pid: number | undefined;
  async function follow(): Promise<void> {
    await once(pgCtl, 'exit');
    pid = readPidFile(clusterDir)?.pid;
    while (pid && identityOf(pid)) await delay(POLL_MS);
  }
  return { pid: () => pid, ended: follow() };
};
