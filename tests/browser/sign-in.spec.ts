import { randomUUID } from 'node:crypto';
import { Client } from '#harness/client';
import { makeTask } from '#harness/makers';
import { PASSWORD } from '#harness/people';
import { query } from '#harness/postgres';
import { expect, test } from './support/fixtures.ts';
import { button, hold, panelOf, pick, rowOf } from './support/screen.ts';

const storedToken = () => localStorage.getItem('taskflow.token') ?? '';

test('a newcomer goes from registration to a finished task', async ({ page, site }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Create account' }).click();
  await page.getByLabel('Name').fill('Noor Haddad');
  await page.getByLabel('Email').fill(`${randomUUID()}@example.com`);
  await page.getByLabel('Password').fill('short');
  await button(page, 'Create account').click();
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription('Use at least 8 characters.');
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Create account').click();

  await button(page, 'Create project').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Kitchen');
  await page.keyboard.press('Enter');
  await button(page, 'New task').click();
  await page.getByLabel('Title').fill('Paint the walls');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Paint the walls' }).click();
  await pick(panelOf(page), 'Assignee', /Noor Haddad/);
  await pick(panelOf(page), 'Status', 'Done');
  await expect(panelOf(page).getByText('Noor Haddad moved the task from To do to Done')).toBeVisible();

  await page.reload();
  await button(page, 'Done 1').click();
  await expect(button(rowOf(page, 'Paint the walls'), 'Status: Done')).toBeVisible();
  const noor = new Client(site.url, await page.evaluate(storedToken));
  expect(await noor.gql('{ me { timeZone } tasks { nodes { title status assignee { name } } } }')).toEqual({
    me: { timeZone: 'America/Los_Angeles' },
    tasks: { nodes: [{ title: 'Paint the walls', status: 'DONE', assignee: { name: 'Noor Haddad' } }] },
  });
});

test('the demo account signs in after a wrong password, and signing out ends its token', async ({
  page,
  site,
}) => {
  await page.goto('/login?next=//example.com');
  await page.getByLabel('Email').fill('test@example.com');
  await page.getByLabel('Password').fill('not the password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('The email or the password is wrong.');
  await page.getByLabel('Password').fill('password123');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Demo Project' })).toBeVisible();

  const demo = new Client(site.url, await page.evaluate(storedToken));
  await pick(page, 'Account', 'Sign out');
  await expect(button(page, 'Sign in')).toBeVisible();
  expect((await demo.rest('GET', '/api/auth/me')).status).toBe(401);
});

test('a rejected token leads to sign-in and back, with the typed text kept', async ({
  site,
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?task=${task.id}`);
  await button(page, 'Add a description…').click();
  await page.keyboard.type('Two spades deep');
  const save = await hold(page, 'UpdateTask');
  await page.keyboard.press('Control+Enter');
  await expect(page.locator('.markdown')).toHaveText('Two spades deep');
  await ana.rest('POST', '/api/auth/logout');
  save.release();

  await page.getByLabel('Email').fill(ana.email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${project.path}?task=${task.id}`);
  await expect(page.locator('.markdown')).toHaveText('Two spades deep');
  await expect
    .poll(
      async () =>
        (await query(site.databaseUrl, 'select description from tasks where id = $1', [task.id]))[0]
          .description,
    )
    .toBe('Two spades deep');
});

test('a token that is over an hour old is exchanged for a new one', async ({ page, ana }) => {
  await page.clock.setFixedTime(Date.now() + 2 * 3_600_000);
  await page.goto('/project');
  await expect.poll(() => page.evaluate(storedToken)).not.toBe(ana.token);
  await page.reload();
  await expect(page.getByText('No projects yet')).toBeVisible();
});

test('an outage shows an error and signs nobody out', async ({ page, project }) => {
  const json = { errors: [{ message: 'database unavailable', extensions: { code: 'UNAVAILABLE' } }] };
  // The outage lasts until the click. If it ended before, the app might recover by itself and take the button away.
  await page.addInitScript(() => addEventListener('click', () => (window.name = 'clicked'), true));
  await page.route('**/graphql', async (route) => {
    const isOver = await page.evaluate(() => window.name === 'clicked');
    await (isOver ? route.continue() : route.fulfill({ status: 503, json }));
  });
  await page.goto(project.path);
  await expect(page.getByRole('alert')).toContainText('The server cannot reach its database.');
  await button(page, 'Try again').click();
  await expect(page.getByText('No tasks yet')).toBeVisible();
});
