import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, openPage, titlesOf, untilLive } from './support/screen.ts';

const SHEET = 'Title,Renewal,Due,Assignee\nRenew permit,high,03/04/2027,Ben\nReturn keys,low,05/06/2027,\n';

test('a spreadsheet is dropped, remapped and imported, and its project exported and added to', async ({
  page,
  ana,
  pageOf,
}) => {
  await page.goto('/project');
  await page.getByRole('link', { name: 'Import a project' }).click();
  const drop = async (name, content) => {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], fileName));
        return transfer;
      },
      [name, content],
    );
    await page.getByRole('main').getByRole('heading', { level: 2 }).dispatchEvent('drop', { dataTransfer });
  };

  await drop('board.json', '{"name":"Garden","cards":[{"id":');
  await expect(page.getByRole('main').getByRole('alert')).toContainText(/Nothing was imported.*truncated/);

  await drop('Office.csv', SHEET);
  await expect(button(page, 'Import')).toBeDisabled();
  await page.getByRole('radio', { name: /The day/ }).check();
  await expect(page.getByRole('list', { name: 'Preview' })).toContainText('April 3, 2027');
  await page.getByLabel('Read “Renewal” as').selectOption('Priority');
  await expect(page.getByLabel('Project name')).toHaveValue('Office');
  await page.getByLabel('Project name').fill('Town hall');
  await expect(page.getByText(/kept by name, as text: Ben/)).toBeVisible();
  await expect(button(page, 'Import 2 tasks')).toBeEnabled();
  await expectAccessible(page);
  await button(page, 'Import 2 tasks').click();
  await expect(page.getByRole('heading', { name: 'The import is complete' })).toBeFocused();
  await page.getByRole('link', { name: 'Open “Town hall”' }).click();
  await expect(titlesOf(page)).toHaveCount(2);

  const watcher = await pageOf(ana);
  await watcher.goto(page.url());
  await untilLive(watcher);
  await openPage(page, 'Settings');
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Export JSON').click()]);
  expect(saved.suggestedFilename()).toBe('Town hall.json');
  const path = await saved.path();
  expect(JSON.parse(readFileSync(path, 'utf8')).tasks).toMatchObject([
    { title: 'Renew permit', priority: 'high', due_date: '2027-04-03' },
    { title: 'Return keys', priority: 'low', due_date: '2027-06-05' },
  ]);

  await page.getByRole('link', { name: 'Import tasks' }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Choose a file').click(),
  ]);
  await chooser.setFiles(path);
  await button(page, 'Import 2 tasks').click();
  await expect(titlesOf(watcher)).toHaveCount(4);
});
