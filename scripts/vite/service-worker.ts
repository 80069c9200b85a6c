import { createHash } from 'node:crypto';
import { build as bundle, type Plugin } from 'vite';
import { type Build, BUILD_FILE, BUILD_META, WORKER_FILE } from '../../common/pages.ts';

/** The font's other alphabets load when a text needs them. Offline, the system's font stands in. */
const isNeededOffline = (file: string): boolean =>
  file.startsWith('assets/') && (!file.endsWith('.woff2') || file.includes('-latin-wght-'));

/** Gives the build an id, writes that into the page, and bundles the worker at `entry` with the list of files. */
export function serviceWorker(entry: string): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    generateBundle: {
      order: 'post',
      async handler(_, output) {
        const page = output['index.html'];
        if (page?.type !== 'asset') return this.error('The build has no index.html');
        const files = Object.keys(output).filter(isNeededOffline).sort();
        const id = createHash('sha256').update(page.source).update(files.join()).digest('hex').slice(0, 16);
        const build: Build = { id, files };

        const meta = `<meta name="${BUILD_META}" content="${id}">`;
        page.source = String(page.source).replace('</head>', `  ${meta}\n  </head>`);
        this.emitFile({ type: 'asset', fileName: BUILD_FILE, source: JSON.stringify(build) });
        this.emitFile({ type: 'asset', fileName: WORKER_FILE, source: await bundleWorker(entry, build) });
      },
    },
  };
}

/** One classic script, which every browser can run as a worker. */
async function bundleWorker(entry: string, build: Build): Promise<string> {
  const result = await bundle({
    configFile: false,
    logLevel: 'warn',
    define: { __BUILD__: JSON.stringify(build) },
    build: { write: false, rolldownOptions: { input: entry, output: { format: 'iife' } } },
  });
  if (!('output' in result)) throw new Error('The service worker did not build into one file');
  return result.output[0].code;
}
