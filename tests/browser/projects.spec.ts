import { makeProject, makeTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, pick } from './support/screen.ts';

test('projects are searched by name, whatever its accents', async ({ page, ana, project }) => {
  await makeProject(ana, { name: 'Café' });
  await page.goto('/project');
  const names = page.getByRole('main').getByRole('heading', { level: 2 });
  await expect(names).toHaveText(['Café', project.name]);
  await page.getByLabel('Search projects').fill('cafe');
  await expect(names).toHaveText(['Café']);
  await expect(page).toHaveURL('/project?q=cafe');
});

test('the owner renames and describes a project in place', async ({ page, ana, project }) => {
  await page.goto(`${project.path}/overview`);
  await page.getByRole('textbox', { name: 'Name' }).fill('Orchard');
  await button(page, 'Add a description…').click();
  await page.keyboard.type('Mostly **apples**');
  await page.keyboard.press('Escape');
  await expect(page.locator('strong')).toHaveText('apples');
  await expect(page.getByRole('navigation').getByRole('link', { name: 'Orchard' })).toBeVisible();
  await expect
    .poll(async () => (await ana.rest('GET', `/api/projects/${project.id}`)).body)
    .toMatchObject({ name: 'Orchard', description: 'Mostly **apples**' });
});

test('the overview shows who works here, and counts by status and assignee', async ({
  page,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  await makeTask(ana, project, { assigneeId: ben.id });
  await makeTask(ana, project, { assigneeId: ben.id, status: 'DONE' });
  await makeTask(ana, project);
  await page.goto(`${project.path}/overview`);
  await expect(page.getByText(ben.email)).toBeVisible();
  await expect(page.getByRole('definition')).toHaveText(['2', '0', '1']);
  await expect(
    page.getByRole('listitem').filter({ hasText: ben.name }).getByRole('img'),
  ).toHaveAccessibleName('To do: 1, Done: 1');
});

test('a project is handed over to someone found by email', async ({ page, person, project }) => {
  const ben = await person('Zed Okafor');
  await page.goto(`${project.path}/settings`);
  await button(page, 'Transfer project').click();
  await button(page, /^New owner/).click();
  await page.getByRole('textbox', { name: 'Search' }).fill(ben.email);
  await expect(page.getByRole('option')).toHaveText([new RegExp(ben.name)]);
  await page.keyboard.press('Enter');
  await button(page.getByRole('dialog'), 'Transfer project').click();
  await expect(page.getByText('Only its owner, Zed Okafor, can rename')).toBeVisible();
  await expect(button(page, 'Role of Ana Ortiz: Admin')).toBeVisible();
  expect((await ben.rest('GET', `/api/projects/${project.id}`)).body.owner_id).toBe(ben.id);
});

test('a deleted project is gone from the list and from its address, until it is restored', async ({
  page,
  project,
}) => {
  await page.goto(`${project.path}/settings`);
  await button(page, 'Delete project').click();
  await expect(page.getByText('No projects yet')).toBeVisible();
  await page.goBack();
  await expect(page.getByText('There is nothing here')).toBeVisible();
  await page.getByRole('link', { name: 'Deleted projects' }).click();
  await button(page, 'Restore Garden').click();
  await expect(page.getByText('The trash is empty')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Garden' })).toBeVisible();
});

test('a collaborator is offered only what they may do', async ({ ana, person, project, pageOf }) => {
  const ben = await person('Ben Okafor');
  const task = await makeTask(ana, project, { assigneeId: ben.id });
  const page = await pageOf(ben);
  await page.goto(`${project.path}/overview?task=${task.id}`);
  await expect(page.getByRole('textbox', { name: 'Name' })).not.toBeEditable();
  await button(page, 'Task actions').click();
  await expect(page.getByRole('option', { name: 'Copy link' })).toBeVisible();
  await expect(page.getByRole('option', { name: 'Delete task' })).toHaveCount(0);
  await page.goto(`${project.path}/settings`);
  await expect(page.getByText('Only its owner, Ana Ortiz,')).toBeVisible();
  await expect(button(page, 'Delete project')).toHaveCount(0);
});

test('the chosen theme outlasts a reload', async ({ page, project }) => {
  await page.goto(project.path);
  await pick(page, 'Account', 'Dark theme');
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(14, 15, 18)');
});

test('on a phone, a page from the menu is named in full', async ({ page, project }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(`${project.path}/settings`);
  await expect(button(page, 'More pages: Settings')).toBeInViewport({ ratio: 0.95 });
});
