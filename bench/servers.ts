import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { memoize } from 'es-toolkit';
import jwt from 'jsonwebtoken';
import type { Teardown } from '#platform/teardown';
import { idOf } from './dataset.ts';

const JWT_SECRET = 'a secret that only the benchmark uses';

export const tokenOf = memoize((user: number) =>
  jwt.sign({}, JWT_SECRET, {
    issuer: 'taskflow',
    subject: idOf('user', user),
    jwtid: idOf('session', user),
    expiresIn: '1d',
  }),
);

interface Usage {
  statements: number;
  cpuMs: number;
  /** Resident memory. */
  megabytes: number;
}

export interface Server {
  url: string;
  usage: () => Promise<Usage>;
}

const PROGRAMS = {
  taskflow: { file: '../dist/server/cli/main.js', imports: [] },
  floor: { file: 'floor.ts', imports: ['--import', 'tsx'] },
};

/** TaskFlow runs as it does in production, with a log line for each request. */
export async function startProgram(
  name: keyof typeof PROGRAMS,
  databaseUrl: string,
  teardown: Teardown,
): Promise<Server> {
  const { file, imports } = PROGRAMS[name];
  const child = fork(join(import.meta.dirname, file), {
    execArgv: [...imports, '--import', import.meta.resolve('./probe.js')],
    env: {
      DATABASE_URL: databaseUrl,
      JWT_SECRET,
      HTTP_PORT: '0',
      APP_ENV: 'prd',
      RATE_LIMIT: 'off',
      NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS,
    },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const ended = once(child, 'close');
  teardown.add(() => (child.kill(), ended));

  let printed = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr?.on('data', (chunk) => {
      printed += String(chunk);
      const address = /running at (\S+)\n/.exec(printed)?.[1];
      if (address) resolve(address);
    });
    void ended.then(() => reject(new Error(`${name} did not start: ${printed}`)));
  });

  async function usage(): Promise<Usage> {
    child.send('usage');
    return (await once(child, 'message'))[0] as Usage;
  }
  return { url, usage };
}
