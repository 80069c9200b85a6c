import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import tailwindcss from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type Plugin } from 'vite';
import { compileTexts } from './scripts/vite/compile-texts.ts';
import { joinLater } from './scripts/vite/join-later.ts';
import { manifest } from './scripts/vite/manifest.ts';
import { serviceWorker } from './scripts/vite/service-worker.ts';
import { splitDocuments } from './scripts/vite/split-documents.ts';
import { splitTexts } from './scripts/vite/split-texts.ts';
import { trimLibraries } from './scripts/vite/trim-libraries.ts';

const inProject = (path: string): string => join(import.meta.dirname, path);
const api = `http://127.0.0.1:${process.env.HTTP_PORT ?? 3000}`;

/** The API docs and the playground come ready-built, and ship in the package so that they need no CDN. */
const TOOL_FILES = {
  'swagger-ui.js': 'swagger-ui-dist/swagger-ui-bundle.js',
  'swagger-ui.css': 'swagger-ui-dist/swagger-ui.css',
  'react.js': 'react/umd/react.production.min.js',
  'react-dom.js': 'react-dom/umd/react-dom.production.min.js',
  'graphiql.js': 'graphiql/dist/index.umd.js',
  'graphiql.css': 'graphiql/dist/style.css',
};

const apiTools: Plugin = {
  name: 'api-tools',
  generateBundle() {
    for (const [name, file] of Object.entries(TOOL_FILES)) {
      const source = readFileSync(inProject(`node_modules/${file}`));
      this.emitFile({ type: 'asset', fileName: `static/${name}`, source });
    }
  },
};

/** The server sends `name.gz` in place of `name` to browsers that take it. */
const precompress: Plugin = {
  name: 'precompress',
  async writeBundle({ dir = '' }) {
    const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /^(assets|static)\b.*\.(js|css)$/.test(name),
    );
    for (const file of files)
      await this.fs.writeFile(join(dir, `${file}.gz`), gzipSync(readFileSync(join(dir, file))));
  },
};

export default defineConfig(({ command }) => ({
  root: inProject('client'),
  // Relative to the page's <base>, which the server sets to its sub-path.
  base: command === 'build' ? './' : '/',
  plugins: [
    vue({ features: { optionsAPI: false } }),
    tailwindcss(),
    splitDocuments(inProject('client/shared/generated/graphql.ts')),
    splitTexts(inProject('client')),
    joinLater(inProject('client')),
    compileTexts,
    trimLibraries,
    apiTools,
    manifest(inProject('client/app/styles/tokens.css')),
    serviceWorker(inProject('client/service-worker/main.ts')),
    precompress,
  ],
  resolve: { alias: { '@': inProject('client') } },
  define: {
    'globalThis.__DEV__': command !== 'build',
    __VUE_I18N_LEGACY_API__: false,
    __VUE_I18N_FULL_INSTALL__: false,
  },
  build: {
    outDir: inProject('dist/client'),
    emptyOutDir: true,
    // The content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // The first view is one file on purpose, and a browser test guards its size.
    chunkSizeWarningLimit: 600,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      // Lets what a feature's index.ts re-exports load with the route that uses it.
      treeshake: { moduleSideEffects: [{ test: /\/client\/features\//, sideEffects: false }] },
      // The first view lists every other file. The name of a shared one says little, and is not worth its bytes.
      output: {
        chunkFileNames: ({ isDynamicEntry }) => `assets/${isDynamicEntry ? '[name]' : 'shared'}-[hash].js`,
      },
    },
  },
  server: { proxy: { '/api': api, '/static': api, '/graphql': { target: api, ws: true } } },
}));
