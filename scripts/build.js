import { ensureBuilt } from './lib/build.js';
import { ensureInstalled, isInstalled } from './lib/install.js';
import { script } from './lib/run.js';

// npm also runs this as `prepare`: before it packs, and after it installs.
const followsInstall = ['install', 'ci'].includes(process.env.npm_command ?? '');

await script(async () => {
  // An install that left the build tools out, as --omit=dev does, must stay as it was asked for.
  if (followsInstall && !isInstalled()) {
    console.error('Not building TaskFlow: its development dependencies are not installed.');
    return;
  }
  await ensureInstalled();
  await ensureBuilt();
});
