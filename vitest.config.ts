import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';
import { FOR_MINUTES } from './tests/harness/v8-flags.ts';

export default defineConfig({
  plugins: [vue()],
  resolve: {
    alias: [
      // Otherwise our code gets graphql's ES build and the libraries its CommonJS one.
      { find: /^graphql$/, replacement: 'graphql/index.js' },
      { find: '@', replacement: fileURLToPath(new URL('client', import.meta.url)) },
    ],
  },
  test: {
    // Workers spend much of their time waiting for PostgreSQL or a child process.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    execArgv: FOR_MINUTES,
    // Only to end a test that hangs: on a busy machine, any test can take many times its usual time.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'server',
          include: ['server/**/*.test.ts', 'tests/{api,compatibility}/**/*.test.ts'],
          globalSetup: 'tests/harness/global-setup.ts',
          setupFiles: 'tests/harness/cheap-bcrypt.ts',
          // Loading the server takes seconds, so a worker does it once. Files share no database or server.
          isolate: false,
          // Far from UTC, so that a day which passes through a Date shows.
          env: { TZ: 'Pacific/Auckland' },
          expect: { poll: { timeout: 30_000, interval: 20 } },
        },
      },
      { extends: true, test: { name: 'client', include: ['{client,common}/**/*.test.ts'] } },
      { extends: true, test: { name: 'scripts', include: ['scripts/**/*.test.ts'] } },
    ],
  },
});
