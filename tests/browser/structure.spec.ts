import { editTask, send } from '#harness/board';
import { makeTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  expectAccessible,
  openPage,
  panelOf,
  pick,
  rowOf,
  titlesOf,
  untilLive,
} from './support/screen.ts';

test('a label is made on a task, filters the list, and the filter is saved as a view', async ({
  page,
  ana,
  project,
}) => {
  await makeTask(ana, project, { title: 'Sow' });
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?task=${task.id}`);
  await untilLive(page);
  await button(panelOf(page), 'Labels: No labels').click();
  await page.getByPlaceholder('Find or create a label').fill('Outdoors');
  await page.getByRole('option', { name: 'Create “Outdoors”' }).click();
  await page.keyboard.press('Escape');
  await expect(panelOf(page).getByText('put the label “Outdoors” on the task')).toBeVisible();
  await button(panelOf(page), 'Close').click();

  await pick(page, 'Label', 'Outdoors');
  await page.keyboard.press('Escape');
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await pick(page, 'Views', 'Save as a view…');
  await page.getByRole('textbox', { name: 'Name' }).fill('Sunny days');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(button(page, 'Views: Sunny days')).toBeVisible();
  await page.goto(project.path);
  await pick(page, 'Views', 'Sunny days');
  await expect(titlesOf(page)).toHaveText(['Dig']);

  await button(page, 'Clear filters').click();
  await untilLive(page);
  const [label] = (await send(ana, 'GET', `/projects/${project.id}/labels`)).labels;
  await send(ana, 'PATCH', `/labels/${label.id}`, { name: 'Outside' });
  await expect(rowOf(page, 'Dig')).toContainText('Outside');
  await openPage(page, 'Settings');
  await button(page, 'Delete “Outside”').click();
  await expect(page.getByLabel('Name of the label')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(page.getByLabel('Name of the label')).toHaveValue('Outside');
});

test('subtasks show their progress, and a task repeats by plain words', async ({ page, ana, project }) => {
  const task = await makeTask(ana, project, { title: 'Report', dueDate: '2099-01-30' });
  await page.goto(`${project.path}?task=${task.id}`);
  await untilLive(page);
  await button(page, 'Add subtask').click();
  for (const title of ['Figures', 'Words']) {
    await page.getByLabel('New subtask').fill(title);
    await page.keyboard.press('Enter');
  }
  await expect(rowOf(page, 'Report').getByRole('img', { name: '0 of 2 subtasks done' })).toBeVisible();
  await editTask(ana, (await send(ana, 'GET', `/tasks?parent=${task.id}`)).tasks[0], { status: 'done' });
  await expect(panelOf(page).getByRole('img', { name: '1 of 2 subtasks done' })).toBeVisible();

  await pick(panelOf(page), 'Repeat', 'Custom…');
  await page.getByLabel('Unit').selectOption('MONTHLY');
  await page.getByLabel('Day of the month').selectOption({ label: 'on the last Friday' });
  await page.getByLabel('Ends').selectOption('count');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(button(panelOf(page), 'Repeat: Monthly on the last Friday, 10 times')).toBeVisible();
  await pick(panelOf(page), 'Status', 'Done');
  await expect(rowOf(page, 'Feb 27, 2099')).toContainText('Report');
});

test('a task with many marks keeps its title in the row, and its panel short', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project, { title: 'Dig the bed by the fence', dueDate: '2099-01-30' });
  const labelIds = [];
  for (const name of ['Ask the neighbours first', 'Heavy work', 'Outdoors'])
    labelIds.push((await send(ana, 'POST', `/projects/${project.id}/labels`, { name })).id);
  await editTask(ana, task, { label_ids: labelIds });
  await send(ana, 'POST', `/projects/${project.id}/columns`, { name: 'In review', status: 'in_progress' });
  await page.goto(`${project.path}?task=${task.id}`);

  await expect(rowOf(page, 'Dig')).toContainText('+1');
  expect(await titlesOf(page).evaluate((title) => title.scrollHeight - title.clientHeight)).toBe(0);
  await expect(panelOf(page).getByText(/put the labels “.+”, “.+”,? and “.+” on the task/)).toBeVisible();

  await pick(panelOf(page), 'Status', 'In review');
  await expect(button(rowOf(page, 'Dig'), 'Status: In review')).toBeVisible();
  await pick(rowOf(page, 'Dig'), 'Status', 'Done');
  await expect(button(panelOf(page), 'Status: Done')).toBeVisible();
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('the app speaks German', async ({ page, ana, project }) => {
    await makeTask(ana, project, { dueDate: '2099-03-12' });
    await page.goto(project.path);
    await expect(button(page, 'Neue Aufgabe')).toBeVisible();
    await expect(page.getByText('12. März 2099', { exact: true })).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  });
});
