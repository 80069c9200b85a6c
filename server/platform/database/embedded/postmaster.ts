import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { hasRoom } from '../../disk.ts';
import { OperatorError } from '../../errors.ts';
import type { Logger } from '../../log.ts';
import { type Binaries, postgresProcess } from './binaries.ts';
import { launchDirectly, launchThroughPgCtl, type Run } from './launchers.ts';
import { PID_FILE, readPidFile, servesCluster } from './pid-file.ts';
import { waitFor } from './processes.ts';

const RESTART_DELAY_MS = 1000;

/** Runs the PostgreSQL server on a loopback port, restarts it if it dies, and stops it with this process. */
export class Postmaster {
  private run: Run | undefined;
  private restart: NodeJS.Timeout | undefined;
  private supervising = false;

  constructor(
    private readonly clusterDir: string,
    private readonly binaries: Binaries,
    private readonly log: Logger,
    private readonly launcher = process.platform === 'win32' ? launchThroughPgCtl : launchDirectly,
  ) {}

  /** Resolves to the port once it takes connections. */
  async start(): Promise<number> {
    await this.stopSurvivor();
    const port = await freePort();
    this.launch(port);
    await waitFor('the embedded PostgreSQL to start', () => {
      if (!this.run) throw new OperatorError(`The embedded PostgreSQL did not start; see ${this.logFile}`);
      const status = readPidFile(this.clusterDir);
      return status?.pid === this.run.pid() && status?.ready;
    });
    this.supervising = true;
    return port;
  }

  async stop(): Promise<void> {
    this.supervising = false;
    clearTimeout(this.restart);
    await waitFor('the embedded PostgreSQL to start', () => !this.run || this.run.pid());
    const pid = this.run?.pid();
    if (pid) this.askToStop(pid);
    await waitFor('the embedded PostgreSQL to stop', () => !this.run);
  }

  private get logFile(): string {
    return `${this.clusterDir}.log`;
  }

  private launch(port: number): void {
    const { binaries, clusterDir, logFile } = this;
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
    this.run = this.launcher({ binaries, clusterDir, logFile, flags });
    void this.run.ended
      .catch((err: unknown) => this.log.error({ err }, 'the embedded PostgreSQL could not be run'))
      .then(() => {
        this.run = undefined;
        if (!this.supervising) return;
        const cause = hasRoom(dirname(clusterDir)) ? '' : ', and the disk of DATA_DIR is full';
        this.log.error({ logFile }, `the embedded PostgreSQL stopped${cause}; restarting it`);
        this.restart = setTimeout(() => this.launch(port), RESTART_DELAY_MS);
      });
  }

  /** An earlier TaskFlow may have been killed a moment ago, or together with the shell that guards its PostgreSQL. */
  private async stopSurvivor(): Promise<void> {
    const pid = readPidFile(this.clusterDir)?.pid;
    if (pid) {
      if (servesCluster(pid, this.clusterDir)) this.askToStop(pid);
      await waitFor('an earlier PostgreSQL to stop', () => !servesCluster(pid, this.clusterDir));
    }
    // PostgreSQL would take a zombie, or a stranger that now has the id, for a running server. It also refuses to
    // start beside the empty file that a full disk can leave.
    rmSync(join(this.clusterDir, PID_FILE), { force: true });
  }

  /** SIGINT is PostgreSQL's fast, clean shutdown. pg_ctl delivers it on Windows too. */
  private askToStop(pid: number): void {
    spawnSync(this.binaries.path('pg_ctl'), ['kill', 'INT', String(pid)], postgresProcess('/'));
  }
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
