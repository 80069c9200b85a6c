import { client, ensureBuilt } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { run, script, StepFailed, tool } from './lib/run.js';

await script(async () => {
  await ensureInstalled();
  // The server takes the playground and the API docs from the built client.
  await ensureBuilt([client]);

  // Neither may read the terminal, or they would fight over its keys.
  /** @type {import('node:child_process').SpawnOptions} */
  const options = { stdio: ['ignore', 'inherit', 'inherit'] };
  await Promise.race([
    run([...tool('tsx'), 'watch', '--clear-screen=false', 'server/cli/main.ts'], options),
    run([...tool('vite'), '--clearScreen=false'], options),
  ]);
  throw new StepFailed('a development server stopped');
});
