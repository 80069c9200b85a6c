import { makeTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, display, hold, pick, rowOf, rowsOf, titlesOf } from './support/screen.ts';

test('filters and sort live in the URL', async ({ page, ana, project }) => {
  await makeTask(ana, project, { title: 'Weed', priority: 'HIGH', assigneeId: ana.id });
  await makeTask(ana, project, { title: 'Water', status: 'DONE' });
  await makeTask(ana, project, { title: 'Äpfel', priority: 'LOW' });
  await page.goto(`${project.path}?group=none`);
  await expect(titlesOf(page)).toHaveText(['Äpfel', 'Water', 'Weed']);

  await display(page, 'Sort', 'Priority');
  await pick(page, 'Status', 'To do');
  await page.reload();
  await expect(titlesOf(page)).toHaveText(['Weed', 'Äpfel']);
  await expect(page.getByText('2 tasks')).toBeVisible();

  await pick(page, 'Assignee', 'Me');
  await expect(titlesOf(page)).toHaveText(['Weed']);
  await page.getByLabel('Search tasks').fill('apfel');
  await expect(page.getByText('No task matches')).toBeVisible();
  await button(page, 'Clear filters').last().click();
  await expect(titlesOf(page)).toHaveText(['Weed', 'Water', 'Äpfel']);
  await expect(page.getByLabel('Search tasks')).toBeEmpty();
});

test('a long list loads as it scrolls, and keeps few rows in the page', async ({ page, ana, project }) => {
  await makeTask(ana, project, { title: 'The oldest' });
  await Promise.all(Array.from({ length: 130 }, (_, n) => makeTask(ana, project, { title: `Task ${n}` })));
  await page.goto(project.path);
  await rowsOf(page).first().hover();
  await expect(async () => {
    await page.mouse.wheel(0, 5000);
    await expect(rowOf(page, 'The oldest')).toBeVisible({ timeout: 300 });
  }).toPass();
  expect(await rowsOf(page).count()).toBeLessThan(40);
});

test('a change shows at once in its new place, and rolls back with the reason when refused', async ({
  page,
  ana,
  project,
}) => {
  await makeTask(ana, project, { title: 'Weed', priority: 'LOW' });
  await makeTask(ana, project, { title: 'Water' });
  await page.goto(`${project.path}?sort=priority`);
  const update = await hold(page, 'UpdateTask');

  await pick(rowOf(page, 'Weed'), 'Priority', 'High');
  await expect(titlesOf(page)).toHaveText(['Weed', 'Water']);
  update.refuse('FORBIDDEN');
  await expect(page.getByText('Not saved. You are not allowed to do that.')).toBeVisible();
  await expect(titlesOf(page)).toHaveText(['Water', 'Weed']);
  await expect(button(rowOf(page, 'Weed'), 'Priority: Low')).toBeVisible();
});

test('changes made offline are saved, in order, when the connection is back', async ({
  page,
  context,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?group=none`);
  await pick(rowOf(page, 'Dig'), 'Priority', 'Low');
  await context.setOffline(true);
  await pick(rowOf(page, 'Dig'), 'Status', 'Done');
  await pick(rowOf(page, 'Dig'), 'Status', 'In progress');
  await pick(rowOf(page, 'Dig'), 'Priority', 'High');
  await context.setOffline(false);
  await expect
    .poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body)
    .toMatchObject({ status: 'in_progress', priority: 'high' });
});

test('a new task that is refused keeps what was typed, with the error beside its field', async ({
  page,
  project,
}) => {
  await page.goto(project.path);
  await button(page, 'New task').click();
  const dialog = page.getByRole('dialog', { name: 'New task' });
  await dialog.getByLabel('Title').fill('Prune');
  await button(dialog, 'Due date').click();
  await button(page, 'Previous month').click();
  await page.getByRole('gridcell').getByText('10', { exact: true }).first().click();
  await button(dialog, 'Create task').click();
  await expect(dialog.getByRole('alert')).toHaveText('This cannot be in the past.');

  await page.reload();
  await button(page, 'New task').click();
  await button(dialog, /^Due date/).click();
  await button(page, 'Today').click();
  await button(dialog, 'Create task').click();
  await expect(rowOf(page, 'Prune')).toContainText('Today');
});
