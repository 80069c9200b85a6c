import { send } from '#harness/board';
import { makeProject, makeTask, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, openOutbox, outboxOf, storedIn, untilHeld, untilSent } from './support/offline.ts';
import { addTask, button, centreOf, expectAccessible, groupOf, pick, untilLive } from './support/screen.ts';

const sidebarOf = (page) => page.getByRole('navigation', { name: 'Navigation' });
const starsOf = (page) => groupOf(page, 'Starred').getByRole('link');

test('a project starts from a set of columns, and one of them is marked as cancelled', async ({
  page,
  ana,
}) => {
  await page.goto('/project');
  await button(page.getByRole('main'), 'New project').click();
  await page.getByLabel('Name').fill('Kites');
  await page.getByLabel('With backlog').check();
  await expect(page.getByRole('group', { name: 'Columns' })).toHaveAccessibleDescription(/^Backlog · To do/);
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Create project').click();
  await page.getByRole('link', { name: 'Board' }).click();
  await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
    'Backlog',
    'To do',
    'In progress',
    'Done',
    'Cancelled',
  ]);

  const [{ id }] = (await send(ana, 'GET', '/projects')).projects;
  const cancelled = async () =>
    (await send(ana, 'GET', `/projects/${id}/columns`)).columns
      .filter((column) => column.cancelled)
      .map(({ name }) => name);
  const mark = page.getByLabel('Tasks here are cancelled');
  await pick(page, 'Actions for Done', 'Edit column');
  await mark.check();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toContainText('One column must stay for completed tasks.');
  await expectAccessible(page);
  await button(page, 'Cancel').click();

  await pick(page, 'Actions for Cancelled', 'Edit column');
  await mark.uncheck();
  await button(page, 'Save').click();
  await expect.poll(cancelled).toEqual([]);
  await button(page, 'Undo').click();
  await expect.poll(cancelled).toEqual(['Cancelled']);
});

test('an archived project steps aside for everyone, and keeps what waited until it is back', async ({
  page,
  ana,
  person,
  pageOf,
  project,
}) => {
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'editor');
  await makeTask(ana, project, { title: 'Dig', assigneeId: ana.id });
  const bens = await pageOf(ben);
  const line = await lineOf(bens.context());
  await bens.goto(project.path);
  await untilHeld(bens, project);
  await line.cut();
  await addTask(bens, 'Sow beans');

  await page.goto(`${project.path}/settings`);
  await button(page, 'Archive project').click();
  await expect(groupOf(page, 'Archived')).toContainText('archived and read-only');
  await expect(sidebarOf(page).getByRole('link', { name: 'Garden' })).toBeHidden();
  await expectAccessible(page);
  await sidebarOf(page).getByRole('link', { name: 'My tasks' }).click();
  await expect(page.getByText('Nothing is waiting for you')).toBeVisible();

  await line.restore();
  await untilSent(bens);
  await expect(groupOf(bens, 'Archived')).toBeVisible();
  await expect(button(bens, 'Bring back')).toBeHidden();
  await expect(button(bens.getByRole('main'), /^New task/)).toBeHidden();
  await openOutbox(bens);
  await expect(outboxOf(bens)).toContainText('The project is archived.');

  await sidebarOf(page).getByRole('link', { name: 'All projects' }).click();
  await expect(page.getByText('All your projects are archived')).toBeVisible();
  await button(page, 'Archived 1').click();
  await page.getByRole('main').getByRole('link', { name: 'Garden' }).click();
  await button(page, 'Bring back').click();
  await expect(sidebarOf(page).getByRole('link', { name: 'Garden' })).toBeVisible();

  await expect(bens.getByText('archived and read-only')).toBeHidden();
  await button(outboxOf(bens), 'Try again').click();
  await expect(page.getByRole('link', { name: 'Sow beans' })).toBeVisible();
});

test('stars are set, ordered by mouse, keys and touch, followed live, and shown offline', async ({
  page,
  context,
  ana,
  pageOf,
  project,
}) => {
  const shed = await makeProject(ana, { name: 'Shed' });
  const view = await send(ana, 'POST', `/projects/${project.id}/views`, {
    name: 'Urgent',
    query: 'priority=high',
  });
  const line = await lineOf(context);
  await page.goto(`${project.path}?priority=high`);
  await untilLive(page);
  await expect(button(page, 'Star this project')).toBeVisible();
  await expect(groupOf(page, 'Starred')).toBeHidden();
  await button(page, 'Star this project').click();
  await button(page, 'Star this view').click();
  await expect.poll(async () => (await send(ana, 'GET', '/stars')).stars.length).toBe(2);
  await send(ana, 'PUT', `/stars/${shed.id}`);
  await expect(starsOf(page)).toHaveText(['Garden', /^Urgent/, 'Shed']);
  await expect(starsOf(page).nth(1)).toHaveAttribute('aria-current', 'page');
  await expectAccessible(page);

  const [from, to] = [await centreOf(starsOf(page).last()), await centreOf(starsOf(page).first())];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await expect(starsOf(page)).toHaveText(['Shed', 'Garden', /^Urgent/]);
  await expect(page).toHaveURL(/priority=high/);

  await starsOf(page).first().focus();
  for (const key of ['Space', 'End', 'Escape', 'Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(starsOf(page)).toHaveText(['Garden', 'Shed', /^Urgent/]);
  await expect(starsOf(page).nth(1)).toBeFocused();

  await button(page, 'Unstar this project').click();
  await expect(page.getByText('Unstarred “Garden”')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByText('Undone')).toBeVisible();
  await expect(starsOf(page)).toHaveText(['Garden', 'Shed', /^Urgent/]);

  const phone = await pageOf(ana);
  await phone.setViewportSize({ width: 375, height: 720 });
  const devtools = await phone.context().newCDPSession(phone);
  await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await phone.goto('/my-tasks');
  await button(phone, 'Open navigation').click();
  // This waits until the drawer stands still.
  await starsOf(phone).last().click({ trial: true });
  await touch('touchStart', await centreOf(starsOf(phone).last()));
  await expect(groupOf(phone, 'Starred')).toContainText('Urgent: place 3');
  await touch('touchMove', await centreOf(starsOf(phone).first()));
  await expect(groupOf(phone, 'Starred')).toContainText('Urgent: place 1');
  await touch('touchEnd');
  await expect(starsOf(page)).toHaveText([/^Urgent/, 'Garden', 'Shed']);

  await send(ana, 'PATCH', `/views/${view.id}`, { name: 'Today' });
  await expect.poll(() => storedIn(page, 'snapshot')).toContain('Today');
  await line.cut();
  await page.goto('/my-tasks');
  await expect(starsOf(page)).toHaveText([/^Today/, 'Garden', 'Shed']);
});
