import { makeProject, makeTask, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, untilHeld, untilSent } from './support/offline.ts';
import { button, cardOf, expectAccessible, panelOf, pick, rowsOf, titlesOf } from './support/screen.ts';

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

test('search marks its words, filters and forgives a typo, and the palette leads back and everywhere', async ({
  page,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  const farm = await makeProject(ben, { name: 'Farm', key: 'FARM' });
  await setMember(ben, farm, ana, 'editor');
  await makeTask(ben, farm, { title: 'Turn the <b>Kompöst</b>', priority: 'HIGH' });
  await makeTask(ana, project, { title: 'Dig', description: 'Work the **kompost** in.' });
  const weed = await makeTask(ana, project, { title: 'Weed', assigneeId: ana.id });
  await ana.rest('POST', `/api/tasks/${weed.id}/comments`, { body: 'No nettles on the kompost' });
  const field = page.getByLabel('Search all tasks');

  await page.goto('/search?q=KOMPOST');
  await expect(rowsOf(page)).toHaveText([
    /Weed.*Garden.*In a comment:\s*No nettles on the kompost/s,
    /Dig.*Garden.*In the description:\s*Work the kompost in\./s,
    /Turn the <b>Kompöst<\/b>.*Farm/s,
  ]);
  await expect(rowsOf(page).locator('mark')).toHaveText(['kompost', 'kompost', 'Kompöst']);
  await expectAccessible(page);
  await pick(page, 'Assignee', 'Me');
  await expect(titlesOf(page)).toHaveText(['Weed']);
  await button(page, 'Clear filters').click();

  await field.fill('kompsot');
  await expect(page.getByText('No results for “kompsot”. Near matches:')).toBeVisible();
  await expect(titlesOf(page)).toHaveText([/Turn the/, 'Dig']);
  for (const index of [1, 0]) {
    await titlesOf(page).nth(index).click();
    await expect(panelOf(page).getByLabel('Title')).toHaveValue(index ? 'Dig' : /Turn the/);
    await expect(panelOf(page).getByLabel('Write a comment')).toBeVisible();
  }
  await button(panelOf(page), 'Close').click();
  await pick(page, 'Project', 'Garden');
  await page.reload();
  await expect(titlesOf(page)).toHaveText(['Dig']);

  const recent = page.getByRole('group', { name: 'Recent tasks' }).getByRole('option');
  await page.keyboard.press('Control+k');
  await expect(recent).toHaveText([/Turn the/, /Dig/]);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await setMember(ben, farm, ana, 'removed');
  await page.keyboard.press('Control+k');
  await expect(recent).toHaveText([/Dig/]);
  await page.keyboard.press('Enter');
  await expect(panelOf(page).getByLabel('Title')).toHaveValue('Dig');
  await expect(page.getByRole('heading', { name: 'Garden' })).toBeVisible();

  async function run(command: string) {
    await page.keyboard.press('Control+k');
    await page.getByRole('dialog').getByRole('textbox').fill(command);
    await expect(page.getByRole('option').first()).toHaveText(command);
    await page.keyboard.press('Enter');
  }
  for (const [command, dialog] of [
    ['Add column', /column/],
    ['Invite by link', /Invite/],
    ['Change password', /password/],
  ] as const) {
    await run(command);
    await button(page.getByRole('dialog', { name: dialog }), 'Cancel').click();
  }
  await run('Dark theme');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await run('Sign out');
  await expect(page).toHaveURL(/login/);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('recent');
});

test('opening a task reads its notifications, and others are snoozed and dismissed', async ({
  page,
  context,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'editor');
  await makeTask(ana, project, { title: 'Quiet' });
  const tasks = [];
  for (const title of ['Reap', 'Sow', 'Dig'])
    tasks.push(await makeTask(ben, project, { title, assigneeId: ana.id }));
  await ben.rest('POST', `/api/tasks/${tasks[2].id}/comments`, { body: 'Two spades deep' });
  // Tabs share the outbox, so either may send a change, or both under one key.
  const markings = new Set<string>();
  context.on('request', (request) => {
    if (request.postData()?.includes('mutation MarkTaskNotificationsRead'))
      markings.add(request.headers()['idempotency-key']);
  });
  const snoozedUntil = async () =>
    (await ana.rest('GET', '/api/notifications?snoozed=true')).body.notifications.map(
      ({ snoozed_until: until }) =>
        new Date(until).toLocaleTimeString('en-GB', { timeZone: 'America/Los_Angeles' }),
    );

  const inbox = await context.newPage();
  const count = inbox.getByRole('link', { name: /^Inbox/ });
  const entries = inbox.locator('[data-notification]');
  await inbox.goto('/inbox');
  await expect(count).toHaveAccessibleName('Inbox, 4 unread');
  await page.goto(`${project.path}?task=${tasks[2].id}`);
  await expect(count).toHaveAccessibleName('Inbox, 2 unread');
  for (const title of ['Quiet', 'Dig', 'Reap']) {
    await cardOf(page, title).click();
    await expect(panelOf(page).getByLabel('Title')).toHaveValue(title);
    await expect(panelOf(page).getByLabel('Write a comment')).toBeVisible();
  }
  await expect(count).toHaveAccessibleName('Inbox, 1 unread');
  await untilSent(page);
  expect(markings.size).toBe(2);

  await entries.filter({ hasText: 'Sow' }).press('h');
  await expectAccessible(inbox);
  await inbox.getByRole('option', { name: 'Tomorrow' }).click();
  await expect(count).toHaveAccessibleName('Inbox');
  await expect.poll(snoozedUntil).toEqual(['09:00:00']);
  await expect(entries.filter({ hasText: 'Reap' })).toBeFocused();
  await inbox.keyboard.press('x');
  await expect(entries).toHaveText([/Dig/, /Dig/]);
  await button(inbox, 'Undo').click();
  await expect(entries).toHaveText([/Dig/, /Dig/, /Reap/]);

  await button(inbox, 'Snoozed').click();
  await expect(entries).toHaveText([/Sow.*Snoozed until/s]);
  await button(inbox, 'Move back to the inbox').click();
  await expect(count).toHaveAccessibleName('Inbox, 1 unread');
  await expect.poll(snoozedUntil).toEqual([]);

  await button(inbox, 'Snoozed').click();
  await entries.first().press('h');
  await inbox.getByRole('option', { name: 'Pick a day…' }).click();
  await expect(inbox.getByRole('grid').or(inbox.getByRole('application')).locator(':focus')).toBeVisible();
  for (const key of ['ArrowRight', 'Enter']) await inbox.keyboard.press(key);
  await expect(entries).toHaveCount(3);
  await expect.poll(snoozedUntil).toEqual(['09:00:00']);
});
