import { ensureBuilt } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { script } from './lib/run.js';

await script(async () => {
  await ensureInstalled();
  await ensureBuilt();
});

// In this very process, so that arguments, signals and the exit code are the command's own.
await import(new URL('../dist/server/cli/main.js', import.meta.url).href);
