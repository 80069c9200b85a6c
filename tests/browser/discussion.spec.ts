import type { Page } from '@playwright/test';
import { makeTask, setMember, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, hold, linesOf, panelOf, pick, untilLive } from './support/screen.ts';

const fieldOf = (page: Page) => page.getByRole('textbox', { name: 'Write a comment' });
const commentsOf = (page: Page) => page.getByRole('list', { name: 'Comments' }).getByRole('listitem');
const inboxLink = (page: Page) => page.getByRole('link', { name: /^Inbox/ });

test('someone is invited, is mentioned, and answers from their inbox', async ({
  page,
  ana,
  project,
  person,
  pageOf,
}) => {
  const task = await makeTask(ana, project, { title: 'Order seeds' });
  await setMember(ana, project, await person('Bea Lund'), 'editor');
  const ben = await person('Ben Okafor');
  const his = await pageOf(ben);
  const { token } = (await ana.rest('POST', `/api/projects/${project.id}/invitations`, { role: 'viewer' }))
    .body;
  await his.goto(`/invitation#${token}`);
  await button(his, 'Join project').click();
  await expect(his).toHaveURL(project.path);
  await untilLive(his);

  await page.goto(`${project.path}?task=${task.id}`);
  await expect(fieldOf(page)).toBeVisible();
  await page.keyboard.press('m');
  await page.keyboard.type('**Which** ones, @be');
  await expect(page.getByRole('option')).toHaveText([/Bea Lund/, /Ben Okafor/]);
  await expectAccessible(page);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.reload();
  await expect(linesOf(fieldOf(page))).toHaveText([/^Which ones, @BenOkafor $/]);
  await expect(fieldOf(page).locator('strong')).toHaveText('Which');
  await fieldOf(page).press('Control+Enter');
  await expect(commentsOf(page)).toContainText(['Which ones, @Ben Okafor']);

  await expect(inboxLink(his)).toHaveAccessibleName('Inbox, 1 unread');
  await inboxLink(his).click();
  const entry = his.getByRole('link', {
    name: /Order seeds.*Ana Ortiz mentioned you: Which ones, @Ben Okafor/,
  });
  await entry.click();
  await expect(inboxLink(his)).toHaveAccessibleName('Inbox');
  await expect(button(panelOf(his), 'Not watching')).toBeVisible();
  await fieldOf(his).fill('Beans');
  await button(his, 'Comment').click();
  await expect(button(panelOf(his), 'Watching')).toBeVisible();
  await expectAccessible(his);
  await entry.press('u');
  await expect(inboxLink(his)).toHaveAccessibleName('Inbox, 1 unread');
  await button(his, 'Mark all as read').click();
  await expect(inboxLink(his)).toHaveAccessibleName('Inbox');

  await expect(commentsOf(page)).toContainText(['Which ones', 'Beans']);
  await expect(inboxLink(page)).toHaveAccessibleName('Inbox, 1 unread');
  await pick(commentsOf(his).last(), 'Comment actions', 'Edit');
  await his.keyboard.type(' and peas');
  await button(his, 'Save').click();
  await expect(commentsOf(page).last()).toContainText(/edited\s*Beans and peas/);

  await pick(commentsOf(page).last(), 'Comment actions', 'Delete');
  await expect(commentsOf(his)).toHaveCount(1);
  await expect(inboxLink(page)).toHaveAccessibleName('Inbox');
  await button(page, 'Undo').click();
  for (const each of [page, his]) await expect(commentsOf(each)).toHaveCount(2);

  await his.goto('/settings/notifications');
  await his.getByRole('checkbox', { name: /^Comments/ }).uncheck();
  await expect.poll(async () => (await ben.rest('GET', '/api/mail-preferences')).body.commented).toBe(false);
  await expectAccessible(his);
});

test('a tick merges with an edit by someone else, and a comment outlives a refusal and a reload', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project, { description: '- [ ] Beans\n- [ ] Peas\n- [ ] Kale' });
  await page.goto(`${project.path}?task=${task.id}`);
  const box = (name: string) => panelOf(page).getByRole('checkbox', { name });

  const ticks = await hold(page, 'UpdateTask');
  await box('Beans').check();
  await box('Kale').press('Space');
  await expect(box('Kale')).toBeFocused();
  await updateTask(ana, task, { description: 'To buy:\n\n- [ ] Beans\n- [ ] Sweet peas\n- [ ] Kale' });
  ticks.release();
  await expect
    .poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body.description)
    .toBe('To buy:\n\n- [x] Beans\n- [ ] Sweet peas\n- [x] Kale');
  await expect(box('Sweet peas')).not.toBeChecked();
  await expectAccessible(page);

  const refused = await hold(page, 'CreateComment');
  await fieldOf(page).fill('Sown');
  await fieldOf(page).press('Control+Enter');
  await expect(commentsOf(page)).toContainText([/Sending…\s*Sown/]);
  refused.refuse('FORBIDDEN');
  await expect(page.getByRole('alert')).toContainText(/Not saved. You are not allowed to do that.\s*Sown/);
  await expect(commentsOf(page)).toHaveCount(0);

  await hold(page, 'CreateComment');
  await button(page.getByRole('alert'), 'Try again').click();
  await expect(commentsOf(page)).toContainText([/Sending…\s*Sown/]);
  await page.goto('about:blank');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.goto(`${project.path}?task=${task.id}`);
  await expect(button(commentsOf(page), 'Comment actions')).toHaveCount(1);
  await expect(commentsOf(page)).not.toContainText('Sending…');
  expect((await ana.rest('GET', `/api/tasks/${task.id}/comments`)).body.comments).toMatchObject([
    { body: 'Sown' },
  ]);
});
