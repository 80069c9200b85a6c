import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { OperatorError } from '../../errors.ts';
import type { Logger } from '../../log.ts';
import { type Binaries, postgresUser } from './binaries.ts';
import { identityOf, waitFor } from './processes.ts';

interface PidFile {
  pid: number;
  port: number;
  ready: boolean;
}

/** What a running PostgreSQL says of itself. */
export function readPidFile(clusterDir: string): PidFile | undefined {
  try {
    const [pid, , , port, , , , state] = readFileSync(join(clusterDir, 'postmaster.pid'), 'utf8').split('\n');
    return { pid: Number(pid), port: Number(port), ready: state?.trim() === 'ready' };
  } catch {
    return undefined;
  }
}

const RESTART_DELAY_MS = 1000;

/** Runs the PostgreSQL server on a loopback port, restarts it if it dies, and never outlives this process. */
export class Postmaster {
  private child: ChildProcess | undefined;
  private restart: NodeJS.Timeout | undefined;
  private supervising = false;

  constructor(
    private readonly clusterDir: string,
    private readonly binaries: Binaries,
    private readonly log: Logger,
  ) {}

  /** Resolves to the port once it takes connections. */
  async start(): Promise<number> {
    await this.stopSurvivor();
    const port = await freePort();
    this.launch(port);
    await waitFor('the embedded PostgreSQL to start', () => {
      if (!this.child) throw new OperatorError(`The embedded PostgreSQL did not start; see ${this.logFile}`);
      const status = readPidFile(this.clusterDir);
      return status?.pid === this.child.pid && status?.ready;
    });
    this.supervising = true;
    return port;
  }

  async stop(): Promise<void> {
    this.supervising = false;
    clearTimeout(this.restart);
    if (this.child?.pid) this.askToStop(this.child.pid);
    await waitFor('the embedded PostgreSQL to stop', () => !this.child);
  }

  private get logFile(): string {
    return `${this.clusterDir}.log`;
  }

  private launch(port: number): void {
    const settings = {
      port,
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      // Failed statements hold people's text and password hashes, and so do error details.
      log_min_error_statement: 'panic',
      log_error_verbosity: 'terse',
      log_checkpoints: 'off',
    };
    const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const output = openSync(this.logFile, 'a', 0o600);
    // Detached, so that Ctrl+C reaches TaskFlow alone and the requests in flight still have a database.
    const child = spawn(this.binaries.path('postgres'), ['-D', this.clusterDir, ...flags], {
      ...postgresUser,
      cwd: this.clusterDir,
      detached: true,
      stdio: ['ignore', output, output],
    });
    closeSync(output);
    const watchdog = watch(child);
    this.child = child;
    child.on('error', (error) => this.log.error({ err: error }, 'the embedded PostgreSQL could not be run'));
    child.once('close', () => {
      watchdog?.kill('SIGKILL');
      this.child = undefined;
      if (!this.supervising) return;
      this.log.error({ logFile: this.logFile }, 'the embedded PostgreSQL stopped; restarting it');
      this.restart = setTimeout(() => this.launch(port), RESTART_DELAY_MS);
    });
  }

  /** An earlier TaskFlow may have been killed a moment ago, or together with its watchdog. */
  private async stopSurvivor(): Promise<void> {
    const pid = readPidFile(this.clusterDir)?.pid;
    if (!pid) return;
    if (this.servesCluster(pid)) this.askToStop(pid);
    await waitFor('an earlier PostgreSQL to stop', () => !this.servesCluster(pid));
    // PostgreSQL would take a zombie, or a stranger that now has the id, for a running server.
    rmSync(join(this.clusterDir, 'postmaster.pid'), { force: true });
  }

  private servesCluster(pid: number): boolean {
    if (!identityOf(pid)) return false;
    if (process.platform === 'win32') return true;
    const command =
      process.platform === 'linux'
        ? commandLineOf(pid)
        : spawnSync('ps', ['-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
    return command.includes(this.clusterDir);
  }

  /** SIGINT is PostgreSQL's fast, clean shutdown. pg_ctl delivers it on Windows too. */
  private askToStop(pid: number): void {
    spawnSync(this.binaries.path('pg_ctl'), ['kill', 'INT', String(pid)], { ...postgresUser, cwd: '/' });
  }
}

function commandLineOf(pid: number): string {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

/** A shell that waits on a pipe from this process. However this process ends, the pipe closes. */
function watch({ pid }: ChildProcess): ChildProcess | undefined {
  if (process.platform === 'win32' || !pid) return undefined;
  return spawn('sh', ['-c', 'read -r _; kill -INT "$0"', String(pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}

function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().on('error', reject);
    server.listen(0, '127.0.0.1', () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}
