import { ensureBuilt } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { run, script } from './lib/run.js';

await script(async () => {
  await ensureInstalled();
  await ensureBuilt();
  if (!(await run([process.execPath, '--import', 'tsx', 'bench/main.ts', ...process.argv.slice(2)])))
    process.exitCode = 1;
});
