import { makeProject, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, untilHeld, untilSent } from './support/offline.ts';
import { button, expectAccessible, pick } from './support/screen.ts';

test('a task is added from anywhere, to the project that is picked, with a new label and offline', async ({
  page,
  context,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  const website = await makeProject(ana, { name: 'Website', key: 'WEB' });
  const archive = await makeProject(ben, { name: 'Archive' });
  await setMember(ben, archive, ana, 'viewer');
  await ana.rest('POST', `/api/projects/${project.id}/labels`, { name: 'Soil' });
  const tasksOf = async ({ id }) => (await ana.rest('GET', `/api/projects/${id}/tasks`)).body.tasks;
  const dialog = page.getByRole('dialog', { name: 'New task' });
  const line = await lineOf(context);

  await page.goto(project.path);
  await button(page, 'New task').click();
  await dialog.getByLabel('Title').fill('Fix the form #bug');
  await dialog.getByLabel('Description').fill('It loses the name.');
  await pick(dialog, 'Labels', 'Soil');
  await page.keyboard.press('Escape');
  await button(dialog, 'Project: Garden').click();
  await expect(page.getByRole('option')).toHaveCount(2);
  await page.getByRole('option', { name: 'Website' }).click();
  await expect(button(dialog, 'Create the label “bug”')).toBeVisible();
  await expectAccessible(page);
  await dialog.getByLabel('Title').press('Alt+Enter');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Created “Fix the form” in Website')).toBeVisible();
  await expect
    .poll(() => tasksOf(website))
    .toMatchObject([{ title: 'Fix the form', description: 'It loses the name.', labels: [{ name: 'bug' }] }]);

  // Where she may only read, and outside any project, it starts on the last one used.
  await page.getByRole('link', { name: 'Archive' }).click();
  await expect(page.getByRole('heading', { name: 'Archive' })).toBeVisible();
  await page.keyboard.press('c');
  await expect(button(dialog, 'Project: Website')).toBeVisible();
  await button(dialog, 'Cancel').click();

  await page.getByRole('link', { name: 'Inbox' }).click();
  await untilHeld(page, project, website);
  await line.cut();
  await page.setViewportSize({ width: 375, height: 700 });
  await button(page, 'Open navigation').click();
  await button(page, 'New task').click();
  await page.keyboard.type('Sow beans');
  await button(dialog, 'Project: Website').click();
  await page.getByRole('textbox', { name: 'Search' }).fill('gar');
  await page.getByRole('option', { name: 'Garden' }).click();
  await button(dialog, 'Create task').click();
  await expect(page.getByText('Created “Sow beans” in Garden')).toBeVisible();
  await line.restore();
  await untilSent(page);
  expect(await tasksOf(project)).toMatchObject([{ title: 'Sow beans' }]);
});
