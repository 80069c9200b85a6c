import type { Locator } from '@playwright/test';
import { send } from '#harness/board';
import { makeTask, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, panelOf } from './support/screen.ts';

/** The boxes in which a word is drawn: more than one if it is broken over lines. */
const boxesOf = (element: Locator, word: string) =>
  element.evaluate((root, text) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode().textContent.includes(text));
    const [node, range] = [walker.currentNode, new Range()];
    range.setStart(node, node.textContent.indexOf(text));
    range.setEnd(node, range.startOffset + text.length);
    return Array.from(range.getClientRects(), (box) => box.toJSON());
  }, word);

test('a wide table keeps its words whole and scrolls, and one that is mostly empty stays text', async ({
  page,
  ana,
  project,
}) => {
  const description = [
    '| Department | Responsible | Forecast | Committed | Remaining | Explanation |',
    '| - | - | -: | -: | -: | - |',
    '| Infrastructure | Administration | 12,000.50 | 118,400.25 | 106,399.75 | Renegotiated |',
  ].join('\n');
  const task = await makeTask(ana, project, { description });
  const body = `${'|a'.repeat(250)}\n${'|-'.repeat(250)}\n${'x\n'.repeat(250)}\n`.repeat(10);
  await send(ana, 'POST', `/tasks/${task.id}/comments`, { body });
  await page.goto(`${project.path}?task=${task.id}`);

  const table = panelOf(page).getByRole('table');
  await expect(panelOf(page).getByText('|a|a|a')).toHaveCount(10);
  await expect(table).toHaveCount(1);
  for (const word of ['12,000.50', 'Administration']) expect(await boxesOf(table, word)).toHaveLength(1);

  const frame = table.locator('..');
  await frame.press('ArrowRight');
  await expect.poll(() => frame.evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(0);
  await expectAccessible(page);
});

test('each block of a description or comment runs in the direction of its script', async ({
  page,
  ana,
  person,
  project,
}) => {
  await setMember(ana, project, await person("Sam O'Neil"), 'viewer');
  const task = await makeTask(ana, project, {
    description: 'שלום two עולם four\n\none עולם three\n\n- [ ] אחת five',
  });
  await send(ana, 'POST', `/tasks/${task.id}/comments`, { body: "@O'Neil مرحبا six" });
  await page.goto(`${project.path}?task=${task.id}`);

  const panel = panelOf(page);
  await expect(panel.getByText("@Sam O'Neil")).toBeVisible();
  await expect(panel.getByRole('checkbox', { name: 'אחת five' })).toBeVisible();
  const leftOf = async (word) => (await boxesOf(panel, word))[0].left;
  expect(await leftOf('שלום')).toBeGreaterThan(await leftOf('four'));
  expect(await leftOf('one ')).toBeLessThan(await leftOf('three'));
  expect(await leftOf('אחת')).toBeGreaterThan(await leftOf('five'));
  expect(await leftOf('@Sam')).toBeGreaterThan(await leftOf('six'));
});
