import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { packageRoot } from '#platform/paths';
import type { Teardown } from '#platform/teardown';
import { FOR_MINUTES } from '#harness/v8-flags';

export const jwtSecret = 'a secret that only the browser tests use';

/** Runs the built `taskflow` command, and resolves to the URL that it prints. */
export function serve(
  cwd: string,
  settings: Record<string, string>,
  teardown: Teardown,
  args: string[] = [],
): Promise<string> {
  const env = {
    JWT_SECRET: jwtSecret,
    HTTP_PORT: '0',
    APP_LOG_LEVEL: 'warn',
    RATE_LIMIT: 'off',
    WEBHOOK_ALLOW_PRIVATE: '127.0.0.1',
    TZ: 'Pacific/Auckland',
    ...settings,
  };
  const server = spawn(
    process.execPath,
    [...FOR_MINUTES, join(packageRoot, 'dist/server/cli/main.js'), ...args],
    {
      cwd,
      env,
      stdio: ['ignore', 'inherit', 'pipe'],
    },
  );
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
