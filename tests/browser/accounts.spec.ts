import { randomUUID } from 'node:crypto';
import { isSignedIn, makeAdministrator, makeResetToken, signInAgain } from '#harness/accounts';
import { makeTask } from '#harness/makers';
import { PASSWORD } from '#harness/people';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, pick, rowOf, untilLive } from './support/screen.ts';

const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';

test('a person keeps their profile, password and sign-ins', async ({ page, pageOf, ana, project }) => {
  const profile = async () => (await ana.rest('GET', '/api/auth/profile')).body;
  const email = `${randomUUID()}@example.com`;
  const [laptop] = await Promise.all([signInAgain(ana, FIREFOX), signInAgain(ana, 'curl/8.5.0')]);
  await makeTask(ana, project, { title: 'Prune', dueDate: '2127-03-12' });
  // The evening of the 11th on this device, and noon of the 12th in Tokyo.
  await page.clock.setFixedTime('2127-03-12T03:00:00Z');
  await page.goto('/settings');
  await expect.poll(profile).toMatchObject({ language: 'en' });

  await page.getByLabel('Name').fill('Ana Lind');
  await pick(page, 'Time zone', 'Asia/Tokyo');
  await button(page, 'Change email').click();
  await page.getByLabel('New email').fill(email);
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page.getByText(email)).toBeVisible();
  await expectAccessible(page);

  await page.goto(project.path);
  await expect(rowOf(page, 'Prune')).toContainText('Today');
  await page.goto('/settings/security');
  await button(page, 'Sign out Firefox on Windows').click();
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/This device/, /curl/]);
  expect(await isSignedIn(laptop)).toBe(false);
  await expectAccessible(page);

  await button(page, 'Change password').click();
  await page.getByLabel('Current password').fill('a guess');
  await page.getByLabel('New password').fill('battery staple');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Current password')).toHaveAccessibleDescription('This is not your password.');
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/This device/]);

  await page.getByRole('link', { name: 'Profile' }).click();
  await pick(page, 'Language', 'Deutsch');
  await expect(page.getByRole('heading', { name: 'Einstellungen' })).toBeVisible();
  await expect
    .poll(profile)
    .toMatchObject({ name: 'Ana Lind', email, time_zone: 'Asia/Tokyo', language: 'de' });
  const elsewhere = await pageOf(ana);
  await elsewhere.goto('/settings');
  await expect(button(elsewhere, 'Zeitzone: Asia/Tokyo')).toBeVisible();
});

test('a deactivated person is shut out, and comes back by a reset link', async ({
  page,
  pageOf,
  person,
  site,
  ana,
}) => {
  await makeAdministrator(site, ana);
  const ben = await person('Ben Okafor');
  const bens = await pageOf(ben);
  await bens.goto('/admin');
  await expect(bens.getByText('This page is for administrators')).toBeVisible();
  await untilLive(bens);

  await page.goto('/');
  await page.getByRole('link', { name: 'Administration' }).click();
  await expect(page.getByRole('radio', { name: /^Open/ })).toBeChecked();
  await page.getByRole('searchbox').fill(ben.email);
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Ben Okafor/]);
  await pick(page, 'Actions for Ben Okafor', 'Deactivate');
  await button(page.getByRole('dialog'), 'Deactivate').click();
  await expect(page.getByRole('main').getByRole('listitem')).toContainText('Deactivated');
  await expectAccessible(page);

  await bens.getByLabel('Email').fill(ben.email);
  await bens.getByLabel('Password').fill(PASSWORD);
  await bens.keyboard.press('Enter');
  await expect(bens.getByRole('alert')).toContainText('This account is deactivated.');
  await pick(page, 'Actions for Ben Okafor', 'Reactivate');
  await expect(page.getByText('Deactivated')).toBeHidden();

  await bens.getByRole('link', { name: 'Forgot your password?' }).click();
  await expect(bens.getByText('This TaskFlow sends no mail.')).toBeVisible();
  const link = `/reset-password#${await makeResetToken(site, ben)}`;
  await bens.goto(link);
  await expect(bens.getByLabel('Email')).toHaveValue(ben.email);
  await expectAccessible(bens);
  await bens.getByLabel('New password').fill('battery staple');
  await bens.keyboard.press('Enter');
  await expect(bens.getByText('No projects yet')).toBeVisible();
  await bens.goto(link);
  await expect(bens.getByRole('heading', { name: 'This link no longer works' })).toBeVisible();
});
