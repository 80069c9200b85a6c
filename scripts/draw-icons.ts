// Draws the installed app's icons from the logo. Run it when the logo changes, and commit them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../tests/browser/support/chromium.ts';
import { ICONS } from './vite/manifest.ts';

const client = join(import.meta.dirname, '../client');
const logo = readFileSync(join(client, 'shared/ui/logo.svg'), 'utf8');

const browser = await chromium.launch(await chromiumOptions());
try {
  for (const { src, size, bleeds } of Object.values(ICONS)) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    // The tick lies within the middle 80%, which no mask cuts, so only the round corners have to go.
    await page.setContent(`<style>body { margin: 0 } ${bleeds ? 'rect { rx: 0 }' : ''}</style>${logo}`);
    await page.screenshot({ path: join(client, 'public', src), omitBackground: true });
  }
} finally {
  await browser.close();
}
