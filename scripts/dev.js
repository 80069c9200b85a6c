import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
// Not by name: a Node without `parseEnv` must get as far as being told that it is too old.
import util from 'node:util';
import { client, ensureBuilt } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { root, run, script, StepFailed, tool } from './lib/run.js';

await script(async () => {
  await ensureInstalled();
  // The server takes the playground and the API docs from the built client.
  await ensureBuilt([client]);

  // Vite passes the API's requests on to this port, and does not read .env as the server does.
  const dotEnv = join(root, '.env');
  const settings = /** @type {NodeJS.Dict<string>} */ (
    existsSync(dotEnv) ? util.parseEnv(readFileSync(dotEnv, 'utf8')) : {}
  );
  const HTTP_PORT = process.env.HTTP_PORT || settings.HTTP_PORT || undefined;

  // Apart from the terminal, so that each hears of Ctrl+C once: a second signal makes tsx kill the server.
  /** @type {import('node:child_process').SpawnOptions} */
  const options = { stdio: ['ignore', 'inherit', 'inherit'], detached: process.platform !== 'win32' };
  await Promise.race([
    run([...tool('tsx'), 'watch', '--clear-screen=false', 'server/cli/main.ts'], options),
    run([...tool('vite'), '--clearScreen=false'], { ...options, env: { ...process.env, HTTP_PORT } }),
  ]);
  throw new StepFailed('a development server stopped');
});
