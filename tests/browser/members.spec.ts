import { randomUUID } from 'node:crypto';
import { makeTask } from '#harness/makers';
import { PASSWORD } from '#harness/people';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, openPage, pick, rowOf, titlesOf, untilLive } from './support/screen.ts';

test("a member's open tab follows each change of their role, up to removal and back", async ({
  page,
  ana,
  project,
  person,
  pageOf,
}) => {
  const ben = await person('Ben Okafor');
  await makeTask(ana, project, { title: 'Dig' });
  await page.goto(`${project.path}/settings`);
  await button(page, 'Add member').click();
  const dialog = page.getByRole('dialog', { name: 'Add member' });
  await button(dialog, 'Person').click();
  await page.getByRole('textbox', { name: 'Search' }).fill(ben.email);
  await page.getByRole('option', { name: ben.email }).click();
  await pick(dialog, 'Role', /^Viewer/);
  await button(dialog, 'Add member').click();
  await expect(button(page, 'Role of Ben Okafor: Viewer')).toBeVisible();

  const bens = await pageOf(ben);
  await bens.goto(project.path);
  await untilLive(bens);
  const status = button(rowOf(bens, 'Dig'), /^Status/);
  await expect(status).toBeDisabled();
  await expect(button(bens, 'New task')).toHaveCount(0);
  await expect(bens.getByRole('checkbox')).toHaveCount(0);
  await titlesOf(bens).focus();
  for (const key of ['x', 'Control+a', 's', 'Control+k']) await bens.keyboard.press(key);
  await expect(bens.getByRole('option', { name: 'Go to Board' })).toBeVisible();
  await expect(
    bens.getByRole('option', { name: /^(Change (?!email|password)|Archive|Delete |New task)/ }),
  ).toHaveCount(0);
  await expect(bens.getByRole('toolbar')).toHaveCount(0);
  await bens.keyboard.press('Escape');

  await pick(page, 'Role of Ben Okafor', /^Editor/);
  await pick(rowOf(bens, 'Dig'), 'Assignee', /Ben Okafor \(you\)/);
  await expect(button(bens, 'New task')).toBeVisible();

  await expect.poll(async () => (await ben.gql('{ myTasks { totalCount } }')).myTasks.totalCount).toBe(1);
  await button(page, 'Remove Ben Okafor').click();
  await expect(bens.getByText('There is nothing here')).toBeVisible();
  await expect(bens.getByRole('link', { name: 'Garden' })).toHaveCount(0);
  await expect(page.getByRole('link', { name: 'Still has 1 open task' })).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Undo').click();
  await expect(titlesOf(bens)).toHaveText(['Dig']);
  await openPage(bens, 'Settings');
  await button(bens, 'Leave project').click();
  await button(bens.getByRole('dialog'), 'Leave project').click();
  await expect(bens.getByText('No projects yet')).toBeVisible();

  await openPage(page, 'History');
  for (const sentence of ['Ana Ortiz added Ben Okafor as Viewer', 'Ben Okafor left the project'])
    await expect(page.getByText(sentence)).toBeVisible();
});

test('an invitation leads a newcomer from the wrong account, through registering, into the project', async ({
  page,
  project,
  person,
  pageOf,
}) => {
  const email = `nia-${randomUUID()}@example.com`;
  await page.goto(`${project.path}/settings`);
  await button(page, 'Invite by link').click();
  await page.getByLabel('Email').fill(email.toUpperCase());
  await button(page, 'Create invitation').click();
  const link = await page.getByLabel('Invitation link').inputValue();
  await button(page, 'Done').click();
  await expect(button(page, `Revoke: ${email}`)).toBeVisible();

  const guest = await pageOf(await person('Someone Else'));
  const requested: string[] = [];
  guest.on('request', (request) => requested.push(request.url().split('#')[0]));
  await guest.goto(link);
  await button(guest, 'Sign out to use another account').click();
  await expect(guest.getByRole('link', { name: 'Sign in to join' })).toBeVisible();
  await expect(guest.getByRole('heading')).toHaveText('Ana Ortiz invites you to “Garden”');
  await expectAccessible(guest);

  await guest.getByRole('link', { name: 'Create an account to join' }).click();
  await guest.getByLabel('Name').fill('Nia Patel');
  await guest.getByLabel('Email').fill(email);
  await guest.getByLabel('Password').fill(PASSWORD);
  const registering = guest.waitForRequest((request) => request.postDataJSON()?.operationName === 'Register');
  await guest.keyboard.press('Enter');
  const token = new URL(link).hash.slice(1);
  expect((await registering).postDataJSON().variables.input.invitation).toBe(token);
  await button(guest, 'Join project').click();
  await expect(guest).toHaveURL(project.path);
  expect(requested.filter((url) => url.includes(token))).toEqual([]);

  await expect(button(page, 'Role of Nia Patel: Editor')).toBeVisible();
  await expect(page.getByText('No open invitations')).toBeVisible();
  await page.goto(link);
  await expect(page.getByText('This invitation no longer works')).toBeVisible();
});
