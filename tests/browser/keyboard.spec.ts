import { makeProject, makeTask, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  cardOf,
  cardsOf,
  openPage,
  panelOf,
  pick,
  rowOf,
  titlesOf,
  untilLive,
} from './support/screen.ts';

test('quick add previews what it understood, and lets a part be taken back', async ({
  page,
  ana,
  project,
}) => {
  await page.goto(project.path);
  await expect(button(page, 'New task')).toBeVisible();
  await page.keyboard.press('c');
  await page.getByLabel('Title').fill('Pay rent friday !high @ana');
  const understood = page.getByRole('list', { name: 'Understood' }).getByRole('button');
  await expect(understood).toHaveText([/Due Fri/, 'Priority: High', 'Ana Ortiz']);
  await understood.first().click();
  await expect(understood).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect
    .poll(async () => (await ana.rest('GET', `/api/projects/${project.id}/tasks`)).body.tasks)
    .toMatchObject([{ title: 'Pay rent friday', priority: 'high', assignee_id: ana.id, due_date: null }]);
});

test('six pasted lines become tasks in their order', async ({ page, project }) => {
  const lines = ['Till', 'Sow', 'Water', 'Weed', 'Reap', 'Rest'];
  await page.goto(`${project.path}/board`);
  await button(page, 'New task').click();
  await page.keyboard.insertText(lines.map((line) => `- ${line}`).join('\n'));
  await button(page, 'Create 6 tasks').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(cardsOf(page, 'To do')).toHaveText(lines);
  await expect(page.locator('[data-card]').last()).toContainText('GAR-6');
});

test('the Enter that confirms an input method submits nothing', async ({ page, context, ana, project }) => {
  const task = await makeTask(ana, project);
  const devtools = await context.newCDPSession(page);
  async function compose() {
    await devtools.send('Input.imeSetComposition', { text: 'かいぎ', selectionStart: 3, selectionEnd: 3 });
    await devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await devtools.send('Input.insertText', { text: '会議' });
  }

  await page.goto(`${project.path}?task=${task.id}`);
  await panelOf(page).getByLabel('Title').fill('');
  await compose();
  await expect(panelOf(page).getByLabel('Title')).toBeFocused();

  await button(page, 'New task').click();
  await compose();
  await page.keyboard.type(' notes');
  await page.keyboard.press('Enter');
  await expect(titlesOf(page)).toHaveText(['会議 notes', '会議']);
});

test('several tasks are selected, changed and archived at once, and undone in turn', async ({
  page,
  ana,
  project,
}) => {
  for (const title of ['C', 'B', 'A']) await makeTask(ana, project, { title });
  await page.goto(project.path);
  await untilLive(page);
  await expect(titlesOf(page)).toHaveCount(3);
  for (const key of ['j', 'x']) await page.keyboard.press(key);
  await cardOf(page, 'B').click({ modifiers: ['Shift'] });
  await expect(page.getByRole('toolbar')).toContainText('2 selected');

  await page.keyboard.press('p');
  await page.getByRole('textbox', { name: 'Search' }).fill('hi');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Priority: High')).toHaveCount(2);
  await page.keyboard.press('e');
  await expect(titlesOf(page)).toHaveText(['C']);
  await pick(page, 'Archive', 'Only archived');
  await expect(titlesOf(page)).toHaveText(['A', 'B']);
  await button(page, 'Clear filters').click();

  await page.keyboard.press('Control+z');
  await expect(titlesOf(page)).toHaveText(['A', 'B', 'C']);
  await page.keyboard.press('Control+z');
  await expect(button(page, 'Priority: Medium')).toHaveCount(3);
  await page.keyboard.press('Control+Shift+z');
  await expect(button(page, 'Priority: High')).toHaveCount(2);
});

test('an undo leaves alone what someone else has changed since, and says so', async ({
  page,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  const task = await makeTask(ana, project, { assigneeId: ben.id });
  await page.goto(project.path);
  await pick(rowOf(page, 'Dig'), 'Priority', 'High');
  await expect.poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body.priority).toBe('high');
  await updateTask(ben, task, { priority: 'LOW' });
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Changed since, so left as it is: the priority of “Dig”.')).toBeVisible();
  await expect(button(page, 'Priority: Low')).toBeVisible();
});

test('the palette finds a task in another project by identifier, and runs commands on it', async ({
  page,
  ana,
  project,
}) => {
  await makeTask(ana, await makeProject(ana, { name: 'Website', key: 'WEB' }), { title: 'Übergabe' });
  await page.goto(project.path);
  await expect(button(page, 'New task')).toBeVisible();
  async function run(typed: string, option: RegExp) {
    await page.keyboard.press('Control+k');
    await page.getByRole('dialog').getByRole('textbox').fill(typed);
    await expect(page.getByRole('option').first()).toHaveText(option);
    await page.keyboard.press('Enter');
  }

  await run('web-1', /Übergabe/);
  await expect(panelOf(page).getByLabel('Title')).toHaveValue('Übergabe');
  await run('delete', /^Delete/);
  await expect(panelOf(page)).toContainText('This task is in the trash.');

  await openPage(page, 'Trash');
  await button(page, 'Restore Übergabe').click();
  await openPage(page, 'History');
  await expect(page.getByRole('list', { name: 'History' }).getByRole('paragraph')).toHaveText([
    'Ana Ortiz restored “Übergabe”',
    'Ana Ortiz moved “Übergabe” to the trash',
    'Ana Ortiz created “Übergabe”',
    'Ana Ortiz created the project',
  ]);

  await page.keyboard.press('/');
  await page.getByLabel('Search all tasks').fill('ubergabe');
  await expect(titlesOf(page)).toHaveText(['Übergabe']);
});

test('My tasks are grouped by the day in Los Angeles at 19:00', async ({ page, ana, project }) => {
  const days = { Late: '2027-03-11', Now: '2027-03-12', Soon: '2027-03-13', Whenever: null };
  for (const [title, dueDate] of Object.entries(days))
    await updateTask(ana, await makeTask(ana, project, { title, assigneeId: ana.id }), { dueDate });
  await makeTask(ana, project, { title: 'Finished', assigneeId: ana.id, status: 'DONE' });
  await page.clock.setFixedTime('2027-03-12T19:00:00-08:00');
  await page.goto('/my-tasks');
  await expect(page.getByRole('main').locator('h2, [data-task]')).toHaveText([
    'Overdue',
    'Late',
    'Today',
    'Now',
    'Upcoming',
    'Soon',
    'No due date',
    'Whenever',
  ]);
});
