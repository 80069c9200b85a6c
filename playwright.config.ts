import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tests/browser/support/chromium.ts';

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/browser/support/global-setup.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    launchOptions: await chromiumOptions(),
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    // A day apart from the server, which runs in Auckland.
    timezoneId: 'America/Los_Angeles',
    screenshot: 'only-on-failure',
  },
});
