import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { sumBy } from 'es-toolkit';
import { makeTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, cardOf, linesOf, titlesOf, untilLive } from './support/screen.ts';

test('the first project view needs at most 160 kB of gzipped JavaScript', async ({ page, ana, project }) => {
  await makeTask(ana, project, { dueDate: '2030-01-01', assigneeId: ana.id });
  await page.addInitScript(`window.shown = new Promise((resolve) =>
    new MutationObserver(() => document.querySelector('[data-task]') && resolve(performance.now()))
      .observe(document, { childList: true, subtree: true }))`);
  await page.goto(project.path, { waitUntil: 'networkidle' });
  await untilLive(page);

  const scripts = await page.evaluate<string[]>(`window.shown.then((shown) => performance
    .getEntriesByType('resource')
    .filter(({ name, startTime }) => name.endsWith('.js') && startTime <= shown)
    .map(({ name }) => name))`);
  const files = await Promise.all(scripts.map(async (url) => (await page.request.get(url)).body()));
  expect(sumBy(files, (file) => gzipSync(file).length)).toBeLessThanOrEqual(160_000);

  // Those scripts alone draw all that the view shows.
  const whole = await page.locator('nav, main').allInnerTexts();
  await page.route('**/*.js', (route) =>
    scripts.includes(route.request().url()) ? route.fallback() : undefined,
  );
  await page.reload();
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await expect.poll(() => page.locator('nav, main').allInnerTexts()).toEqual(whole);
});

/** Opens the list, and presses the keys on its task before any further code has arrived. */
async function typeAhead(page: Page, path: string, keys: string[]) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\/assets\/(?!index-).*\.js$/, (route) => released.then(() => route.fallback()));
  await page.goto(path);
  await cardOf(page, 'Dig').focus();
  for (const key of keys) await page.keyboard.press(key);
  await expect(page.getByRole('textbox', { name: 'Title' }).or(page.getByRole('option'))).toHaveCount(0);
  release();
}

test('keys that are typed ahead of a dialog’s code reach the dialog', async ({ page, ana, project }) => {
  const task = await makeTask(ana, project);

  await typeAhead(page, project.path, [...'sprog', 'Enter']);
  await expect(button(page, 'Status: In progress')).toBeVisible();
  await expect(cardOf(page, 'Dig')).toBeFocused();

  await typeAhead(page, project.path, [
    'Control+k',
    ...'xe',
    'Escape',
    ...'cWeedx',
    'Backspace',
    'Tab',
    ...'Beds',
  ]);
  await expect(page.getByLabel('Title')).toHaveValue('Weed');
  await expect(linesOf(page.getByLabel('Description'))).toHaveText(['Beds']);
  expect((await ana.rest('GET', `/api/tasks/${task.id}`)).body.archived).toBe(false);
});
