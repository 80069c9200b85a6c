import { makeTask, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, hold, panelOf, pick, rowOf, titlesOf } from './support/screen.ts';

test('every field edits in place and saves itself, and Back closes the panel', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await page.goto(project.path);
  await titlesOf(page).click();
  const panel = panelOf(page);
  await panel.getByLabel('Title').fill('Dig the bed');
  await pick(panel, 'Status', 'In progress');
  await pick(panel, 'Priority', 'High');
  await pick(panel, 'Assignee', /\(you\)/);
  await button(panel, 'Add a description…').click();
  await page.keyboard.type('By the fence');
  await page.goBack();

  await expect(panel).toBeHidden();
  await expect(titlesOf(page)).toHaveText(['Dig the bed']);
  await expect
    .poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body)
    .toMatchObject({
      title: 'Dig the bed',
      status: 'in_progress',
      priority: 'high',
      assignee_id: ana.id,
      description: 'By the fence',
    });
});

test('a due date is the same day in Los Angeles as on a server in Auckland', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await updateTask(ana, task, { dueDate: '2027-03-12' });
  await page.goto(`${project.path}?task=${task.id}`);
  await expect(rowOf(page, 'Dig')).toContainText('Mar 12');
  await button(panelOf(page), /^Due date: Mar 12/).click();
  await expect(page.getByRole('gridcell', { selected: true })).toHaveText('12');
  await button(page, 'Saturday, March 13, 2027').click();
  await expect
    .poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body.due_date)
    .toBe('2027-03-13');
});

test('at 19:00 in Los Angeles, today is still that day', async ({ page, ana, project }) => {
  await updateTask(ana, await makeTask(ana, project), { dueDate: '2027-03-12' });
  await page.clock.setFixedTime('2027-03-12T19:00:00-08:00');
  await page.goto(`${project.path}?due=today`);
  await expect(rowOf(page, 'Dig')).toContainText('Today');
});

test('a description is Markdown, and HTML in it stays text', async ({ page, ana, project }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const description = `**Deep** ${markup} [here](javascript:alert(1)) [docs](https://example.com)\n\n| a |\n| -: |\n| b |`;
  const task = await makeTask(ana, project, { title: markup, description });
  await page.goto(`${project.path}?task=${task.id}`);
  await expect(panelOf(page).locator('strong')).toHaveText('Deep');
  await expect(panelOf(page).getByText(markup)).toBeVisible();
  await expect(page.locator('.markdown a')).toHaveText(['docs']);
  await expect(page.locator('.markdown a')).toHaveAttribute('rel', /noopener/);
  await expect(titlesOf(page)).toHaveText([markup]);
});

test('a refused edit shows its reason in the panel, and loses no text', async ({ page, ana, project }) => {
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?task=${task.id}`);
  const panel = panelOf(page);
  await panel.getByLabel('Title').fill('x'.repeat(501));
  await page.keyboard.press('Enter');
  await expect(panel.getByRole('alert')).toHaveText('Not saved. Use at most 500 characters.');
  await expect(panel.getByLabel('Title')).toHaveValue('x'.repeat(501));
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await button(panel, 'Discard').click();
  await expect(panel.getByLabel('Title')).toHaveValue('Dig');

  (await hold(page, 'UpdateTask')).refuse('FORBIDDEN');
  await pick(panel, 'Status', 'Done');
  await expect(panel.getByRole('alert')).toContainText(
    /Not saved. You are not allowed to do that.\s*Status: Done/,
  );
  await expect(button(panel, 'Status: To do')).toBeVisible();
});

test('a task is deleted from its panel', async ({ page, ana, project }) => {
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?task=${task.id}`);
  await pick(page, 'Task actions', 'Delete task');
  await expect(page.getByText('No tasks yet')).toBeVisible();
  await expect.poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).status).toBe(404);
});

test('the keyboard reaches a picker, and Escape steps back out one level at a time', async ({
  page,
  ana,
  project,
}) => {
  await makeTask(ana, project);
  await page.goto(project.path);
  await titlesOf(page).press('Enter');
  await button(panelOf(page), 'Status: To do').press('Enter');
  await expect(page.getByRole('option', { name: 'To do' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(button(panelOf(page), 'Status: In progress')).toBeFocused();

  await page.keyboard.press('Enter');
  await expect(page.getByRole('option', { name: 'In progress' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(panelOf(page), 'Status: In progress')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(titlesOf(page)).toBeFocused();
});
