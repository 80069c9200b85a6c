import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { Teardown } from '#platform/teardown';
import { makeAdministrator } from '#harness/accounts';
import { makeProject, makeTask, setMember } from '#harness/makers';
import { PASSWORD } from '#harness/people';
import { createDatabase } from '#harness/postgres';
import { expect, test } from './support/fixtures.ts';
import { button, cardOf, expectAccessible, panelOf, rowOf } from './support/screen.ts';
import { serve } from './support/serve.ts';

const teardown = new Teardown();
test.afterAll(() => teardown.run());

test('someone who liked the demo makes its account their own, and administers', async ({ page, site }) => {
  await page.goto(await serve(tmpdir(), { DATABASE_URL: await createDatabase(site.databaseUrl) }, teardown));
  await page.getByLabel('Email').fill('test@example.com');
  await page.getByLabel('Password').fill('password123');
  await page.keyboard.press('Enter');
  const notice = page.getByRole('region', { name: 'Demo account' });
  await expect(notice).toContainText('Its password is public');

  await button(notice, 'Make it yours').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: /By invitation/ })).toBeChecked();
  await dialog.getByLabel('Name').fill('Noor Haddad');
  await dialog.getByLabel('Email').fill('noor@example.com');
  await dialog.getByLabel('New password').fill('password123');
  await page.keyboard.press('Enter');
  await expect(dialog.getByLabel('New password')).toHaveAccessibleDescription(/This password is public/);
  await expectAccessible(page);
  await dialog.getByLabel('New password').fill(PASSWORD);
  await dialog.getByRole('radio', { name: /Closed/ }).check();
  await button(dialog, 'Make it yours').click();

  await expect(notice).toBeHidden();
  await expect(page.getByRole('heading', { name: 'Demo Project' })).toBeVisible();
  await page.getByRole('link', { name: 'Administration' }).click();
  await expect(page.getByRole('radio', { name: /Closed/ })).toBeChecked();
  await expect(page.getByText('Noor Haddad (you)')).toBeVisible();
});

test('an administrator is led to the demo account that is still open', async ({ page, site, ana }) => {
  await makeAdministrator(site, ana);
  await page.goto('/project');
  await page.getByRole('region', { name: 'Demo account' }).getByRole('link').click();
  await expect(button(page, 'Actions for Test User')).toBeVisible();
});

test('each assignee picker puts members first, and says what choosing someone else grants', async ({
  page,
  ana,
  person,
  project,
}) => {
  const family = `K${randomUUID().slice(0, 8)}`;
  const [abe, zoe, gone] = await Promise.all(
    [`${family} Abe`, `Zoe ${family}`, `${family} Gone`].map(person),
  );
  await setMember(ana, project, zoe, 'editor');
  await setMember(ana, project, gone, 'editor');
  await setMember(ana, project, gone, 'removed');
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?task=${task.id}`);

  const outsiders = page.getByRole('group', { name: /Not in this project.*as an editor/ });
  async function expectMembersFirst() {
    await expect(page.getByRole('option').nth(2)).toContainText(zoe.name);
    await page.keyboard.type(family);
    await expect(page.getByRole('option')).toHaveText([/Zoe/, /Abe/]);
    await expect(outsiders.getByRole('option')).toHaveText([/Abe/]);
  }
  for (const open of [
    () => button(panelOf(page), 'Assignee: Unassigned').click(),
    () => button(rowOf(page, 'Dig'), 'Assignee: Unassigned').click(),
    () => cardOf(page, 'Dig').press('a'),
  ]) {
    await open();
    await expectMembersFirst();
    await page.keyboard.press('Escape');
  }

  await button(page, 'New task').click();
  const dialog = page.getByRole('dialog', { name: 'New task' });
  const note = dialog.getByText(`${family} Abe is not in this project. Being assigned lets them in`);
  await dialog.getByLabel('Title').fill(`Weed @${abe.email}`);
  await expect(note).toBeVisible();
  await button(dialog, /^Assignee/).click();
  await expectMembersFirst();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(button(dialog, `Assignee: ${zoe.name}`)).toBeVisible();
  await expect(note).toBeHidden();
});

test('lists that span projects name them', async ({ page, ana, person, project }) => {
  const ben = await person('Ben');
  const shop = await makeProject(ben, { name: 'Web shop', key: 'GAR' });
  await makeTask(ana, project, { title: 'Order seeds', assigneeId: ana.id });
  await makeTask(ben, shop, { title: 'Order boxes', assigneeId: ana.id });

  for (const path of ['/search?q=order', '/my-tasks']) {
    await page.goto(path);
    await expect(rowOf(page, 'Order seeds')).toContainText('Garden');
    await expect(rowOf(page, 'Order boxes')).toContainText('Web shop');
  }
  await page.getByRole('link', { name: 'Inbox' }).click();
  await expect(page.getByRole('link', { name: /Order boxes.*Web shop/ })).toBeVisible();
  await page.getByRole('link', { name: 'Garden' }).click();
  await expect(rowOf(page, 'Order seeds')).not.toContainText('Garden');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('GAR-1');
  await expect(page.getByRole('option', { name: /^Order/ })).toHaveText([/Web shop/, /Garden/]);
});
