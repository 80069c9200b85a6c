import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tests/browser/support/chromium.ts';

const browser = await chromiumOptions();
// A test's page lives for seconds, which is too short for V8's optimisers, threads and collections to earn back their work.
const SHORT_LIVED = [
  '--js-flags=--no-opt,--no-maglev,--single-threaded,--min-semi-space-size=32,--initial-old-space-size=128',
  '--num-raster-threads=1',
];

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/browser/support/global-setup.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 3,
  // Only to end a test that hangs: the API tests and the linter share the processor.
  timeout: 120_000,
  expect: { timeout: 25_000 },
  reporter: 'list',
  use: {
    launchOptions: { ...browser, args: [...(browser.args ?? []), ...SHORT_LIVED] },
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    // Without a GPU, each frame of an animation is drawn by the processor, and each click waits for its end.
    contextOptions: { reducedMotion: 'reduce' },
    // A day apart from the server, which runs in Auckland.
    timezoneId: 'America/Los_Angeles',
    // A worker would download the whole app in each test, and hide requests from `page.route`.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
});
