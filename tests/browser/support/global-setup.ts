import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../../server/platform/database/embedded/index.ts';
import { createLogger } from '../../../server/platform/log.ts';
import { packageRoot } from '../../../server/platform/paths.ts';
import { Teardown } from '../../../server/platform/teardown.ts';

const jwtSecret = 'a secret that only the browser tests use';

/** Runs the built `taskflow` command on a throwaway database. Each test makes its own people. */
export default async function setUp() {
  const teardown = new Teardown();
  try {
    const dataDir = mkdtempSync(join(tmpdir(), 'taskflow-browser-'));
    teardown.add(() => rmSync(dataDir, { recursive: true, force: true }));
    const databaseUrl = await startEmbeddedPostgres(dataDir, {
      log: createLogger('warn'),
      teardown,
      attach: false,
    });
    const url = await serve(dataDir, databaseUrl, teardown);
    process.env.TASKFLOW_SITE = JSON.stringify({ url, databaseUrl, jwtSecret });
  } catch (error) {
    await teardown.run();
    throw error;
  }
  return () => teardown.run();
}

function serve(cwd: string, databaseUrl: string, teardown: Teardown): Promise<string> {
  const env = {
    DATABASE_URL: databaseUrl,
    JWT_SECRET: jwtSecret,
    HTTP_PORT: '0',
    APP_LOG_LEVEL: 'warn',
    RATE_LIMIT: 'off',
    WEBHOOK_ALLOW_PRIVATE: '127.0.0.1',
    TZ: 'Pacific/Auckland',
  };
  const server = spawn(process.execPath, [join(packageRoot, 'dist/server/cli/main.js')], {
    cwd,
    env,
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  const ended = once(server, 'close');
  teardown.add(() => (server.kill(), ended));

  let printed = '';
  return new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => {
      printed += String(chunk);
      const url = /running at (\S+)\n/.exec(printed)?.[1];
      if (url) resolve(url);
    });
    void ended.then(() => reject(new Error(`taskflow did not start: ${printed}`)));
  });
}
