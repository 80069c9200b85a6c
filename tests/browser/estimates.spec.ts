import { makeTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  display,
  expectAccessible,
  panelOf,
  pick,
  rowOf,
  titlesOf,
  untilLive,
} from './support/screen.ts';

test('an estimate is typed in the panel, and from then on filters, sorts and is set in bulk', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project, { title: 'Dig' });
  for (const title of ['Sow', 'Water']) await makeTask(ana, project, { title });
  await page.goto(`${project.path}?task=${task.id}`);
  await untilLive(page);
  await expect(button(page, 'Estimate')).toHaveCount(0);

  await button(panelOf(page), 'Estimate: No estimate').click();
  await page.getByPlaceholder('Type a number').fill('2,5');
  await expect(page.getByRole('option')).toHaveText(['2.5']);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(panelOf(page).getByText('estimated the task at 2.5')).toBeVisible();
  await button(panelOf(page), 'Close').click();
  await expect(rowOf(page, 'Dig').getByRole('img', { name: 'Estimate: 2.5' })).toBeVisible();

  await rowOf(page, 'Sow').getByRole('link').focus();
  await page.keyboard.press('x');
  await button(page, 'Change estimate').click();
  await page.getByRole('option', { name: '8' }).click();
  await display(page, 'Sort', 'Smallest estimate');
  await expect(titlesOf(page)).toHaveText(['Dig', 'Sow', 'Water']);
  await pick(page, 'Estimate', 'No estimate');
  await expect(titlesOf(page)).toHaveText(['Water']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(titlesOf(page)).toHaveText(['Sow', 'Water']);
});
