import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import type { AxeResults } from 'axe-core';

export const panelOf = (page: Page) => page.getByRole('complementary', { name: 'Task' });
export const rowsOf = (page: Page) => page.getByRole('list', { name: 'Tasks' }).getByRole('listitem');
export const titlesOf = (page: Page) => rowsOf(page).getByRole('link');
export const rowOf = (page: Page, title: string) => rowsOf(page).filter({ hasText: title });
export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });

export const groupOf = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const cardsOf = (page: Page, lane: string) => groupOf(page, lane).getByRole('link');
export const cardOf = (page: Page, title: string) =>
  page.getByRole('main').getByRole('link', { name: title, exact: true });

export const untilLive = (page: Page) => expect(page.locator('[data-live=true]')).toBeAttached();

export async function centreOf(locator: Locator) {
  await expect(locator).toBeVisible();
  const { x, y, width, height } = await locator.evaluate((element) =>
    element.getBoundingClientRect().toJSON(),
  );
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags by mouse to below the middle of a card, or into a column. */
export async function drag(card: Locator, target: Locator): Promise<void> {
  const { mouse } = card.page();
  const [from, to] = [await centreOf(card), await centreOf(target)];
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y + 45, { steps: 3 });
  await mouse.up();
}

/** Opens the picker whose label starts with `label`, and picks from it. */
export async function pick(scope: Page | Locator, label: string, option: string | RegExp): Promise<void> {
  const page = 'page' in scope ? scope.page() : scope;
  await button(scope, new RegExp(`^${label}(:|$)`))
    .first()
    .click();
  await page.getByRole('option', { name: option }).click();
}

/** Sets one choice in the Display menu of a list or a board. */
export async function display(page: Page, name: string, label: string): Promise<void> {
  await button(page, 'Display').click();
  await page.getByLabel(name, { exact: true }).selectOption({ label });
  await page.keyboard.press('Escape');
}

/** Goes to one of a project's pages that are behind the tabs. */
export const openPage = (page: Page, name: string) => pick(page, 'More pages', name);

export async function addTask(page: Page, title: string): Promise<void> {
  await button(page, 'New task').first().click();
  await page.getByRole('dialog').getByLabel('Title').fill(title);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** The lines that a Markdown field shows, once the editor has loaded. Marks away from the caret are not among them. */
export const linesOf = (field: Locator) => field.locator('.cm-line');

/** On the open task. */
export async function addComment(page: Page, text: string): Promise<void> {
  const field = panelOf(page).getByLabel('Write a comment');
  await field.fill(text);
  await field.press('Control+Enter');
  await expect(panelOf(page).getByRole('list', { name: 'Comments' })).toContainText(text);
}

/** Of the open task, for a description without marks. */
export async function editDescription(page: Page, edit: (text: string) => string): Promise<void> {
  await button(page, /^(Edit description|Add a description…)$/).click();
  const editor = panelOf(page).getByRole('textbox', { name: 'Description' });
  await expect(linesOf(editor).first()).toBeVisible();
  const isEmpty = await editor.locator('.cm-placeholder').isVisible();
  await editor.fill(edit(isEmpty ? '' : (await linesOf(editor).allTextContents()).join('\n')));
  await editor.press('Escape');
  await expect(editor).toBeHidden();
}

/** Holds back one operation's requests until they are let through or refused. */
export async function hold(page: Page, operation: string) {
  let decide: (code?: string) => void = () => undefined;
  const decision = new Promise<string | undefined>((resolve) => (decide = resolve));
  await page.route('**/graphql', async (route) => {
    const code = route.request().postDataJSON().operationName === operation ? await decision : undefined;
    await (code
      ? route.fulfill({ json: { data: null, errors: [{ message: code, extensions: { code } }] } })
      : route.fallback());
  });
  return { release: () => decide(), refuse: (code: string) => decide(code) };
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Nothing serious for axe, and nothing wider than the screen. */
export async function expectAccessible(page: Page): Promise<void> {
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axeSource);
  const { violations } = await page.evaluate<AxeResults>('axe.run({ resultTypes: ["violations"] })');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
