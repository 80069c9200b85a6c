import { ensureBuilt } from './lib/build.js';
import { ensureInstalled, isInstalled, missingBinaries } from './lib/install.js';
import { checkNodeVersion } from './lib/node-version.js';
import { script } from './lib/run.js';

// npm also runs this as `prepare`: before it packs, and after it installs.
const followsInstall = ['install', 'ci'].includes(process.env.npm_command ?? '');

await script(async () => {
  checkNodeVersion();
  // An install that left the build tools out, as --omit=dev does, must stay as it was asked for.
  if (followsInstall && (!isInstalled() || missingBinaries().length > 0)) {
    console.error('Not building TaskFlow: its development dependencies are not all installed.');
    return;
  }
  await ensureInstalled();
  await ensureBuilt();
});
