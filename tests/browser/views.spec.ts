import type { Page } from '@playwright/test';
import { range } from 'es-toolkit';
import { send } from '#harness/board';
import { makeTask, setMember, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  cardOf,
  cardsOf,
  centreOf,
  display,
  drag,
  expectAccessible,
  groupOf,
  openPage,
  pick,
  rowOf,
  untilLive,
} from './support/screen.ts';

const headersOf = (page: Page) => page.getByRole('main').getByRole('heading', { level: 2 });
const expectGroups = (page: Page, ...groups: string[]) =>
  expect(headersOf(page)).toHaveText(
    groups.map((group) => new RegExp(`${group.replace(/ (?=\d)/, '\\s*')}$`)),
  );
const option = (page: Page, name: string | RegExp) => page.getByRole('option', { name });

test('groups count exactly, page apart, take a drop, and come back as they were left', async ({
  page,
  ana,
  person,
  project,
}) => {
  const [ben, path] = [await person('Ben Okafor'), `/projects/${project.id}`];
  await setMember(ana, project, ben, 'editor');
  const review = await send(ana, 'POST', `${path}/columns`, { name: 'Review', status: 'in_progress' });
  await send(ana, 'POST', `${path}/quick-add`, {
    text: range(55)
      .map((n) => `Sow row ${n}`)
      .join('\n'),
  });
  const gate = await makeTask(ana, project, {
    title: 'Mend the gate',
    columnId: review.id,
    assigneeId: ana.id,
  });
  const hinge = await makeTask(ana, project, {
    title: 'Buy a hinge',
    columnId: review.id,
    parentId: gate.id,
  });
  await makeTask(ana, project, { title: 'Rake', status: 'DONE', assigneeId: ana.id });
  const stored = ({ id }) => expect.poll(() => send(ana, 'GET', `/tasks/${id}`));

  await page.goto(project.path);
  await expectGroups(page, 'To do 55', 'Review 2', 'Done 1');
  await expect(cardOf(page, 'Rake')).toBeHidden();
  await untilLive(page);
  await button(page, 'Show more (50 of 55)').click();
  await expect(button(page, /^Show more/)).toBeHidden();
  await headersOf(page).first().click();
  await expect(cardsOf(page, 'Review')).toHaveText(['Buy a hinge', 'Mend the gate']);
  await expect(button(rowOf(page, 'Buy a hinge'), 'Status: Review')).toBeVisible();
  await button(page, 'Display').click();
  await page.getByLabel('Subtasks under their parent').check();
  await button(page.getByRole('group', { name: 'Properties' }), 'Identifier').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(cardsOf(page, 'Review')).toHaveText(['Mend the gate', 'Buy a hinge']);
  await expect(groupOf(page, 'Review')).not.toContainText('GAR-57');

  // A teammate's change reaches the count of a folded group.
  await makeTask(ben, project, { title: 'Hoe' });
  await expectGroups(page, 'To do 56', 'Review 2', 'Done 1');

  // An empty group takes a drop from the tray.
  await display(page, 'Group by', 'Assignee');
  await expectGroups(page, 'Ana Ortiz 1', 'Unassigned 57', 'Finished 1');
  const from = await centreOf(cardOf(page, 'Buy a hinge'));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x, from.y + 30, { steps: 2 });
  await page.locator(`span[data-group="${ben.id}"]`).hover();
  await page.mouse.up();
  await expectGroups(page, 'Ana Ortiz 1', 'Ben Okafor 1', 'Unassigned 56', 'Finished 1');
  await expect(cardsOf(page, 'Ben Okafor')).toHaveText([/Mend the gate/, 'Buy a hinge']);
  await stored(hinge).toMatchObject({ assignee_id: ben.id });

  await display(page, 'Group by', 'Priority');
  await cardOf(page, 'Mend the gate').focus();
  for (const key of ['Space', 'ArrowUp', 'Space']) await page.keyboard.press(key);
  await expectGroups(page, 'High 1', 'Medium 57', 'Finished 1');
  await expect(cardOf(page, 'Mend the gate')).toBeFocused();

  await pick(page, 'Status', 'Review');
  await page.keyboard.press('Escape');
  await expectGroups(page, 'High 1', 'Medium 1');
  await pick(page, 'Views', 'Save');
  await page.getByRole('dialog').getByLabel('Name').fill('To check');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Views: To check')).toBeVisible();
  const left = page.url();

  await openPage(page, 'Overview');
  await page.getByRole('link', { name: 'Inbox' }).click();
  await page.reload();
  await page.getByRole('link', { name: 'Garden' }).click();
  await expect(page).toHaveURL(left);

  // An address from before columns could be filtered by still means its status.
  await page.goto(`${project.path}?status=in_progress`);
  await expect(button(page, 'Status: In progress, Review')).toBeVisible();
  await pick(page, 'Views', 'To check');
  await expectGroups(page, 'High 1', 'Medium 1');
  await expect(groupOf(page, 'High')).not.toContainText('GAR-56');
  await send(ana, 'DELETE', `/columns/${review.id}`);
  await expect(page.getByText('filters by a column that was deleted')).toBeVisible();
  await expectGroups(page, 'High 1', 'Medium 57', 'Finished 1');
});

test('a row edits in place, by its menu, by keys under the pointer, and with others', async ({
  page,
  ana,
  project,
}) => {
  await send(ana, 'POST', `/projects/${project.id}/labels`, { name: 'Tools' });
  const dig = await makeTask(ana, project, { title: 'Dig' });
  const sow = await makeTask(ana, project, { title: 'Sow', dueDate: '2099-05-05' });
  const stored = ({ id }) => expect.poll(() => send(ana, 'GET', `/tasks/${id}`));
  await page.goto(project.path);
  await untilLive(page);

  const row = rowOf(page, 'GAR-1');
  await row.hover();
  await button(row, 'Rename').click();
  await row.getByLabel('Title').fill('');
  await page.keyboard.press('Enter');
  await expect(row.getByRole('alert')).toContainText('cannot be empty');
  await row.getByLabel('Title').fill('Dig deep');
  await page.keyboard.press('Enter');
  await expect(cardOf(page, 'Dig deep')).toBeFocused();
  await button(row, 'Change labels').click();
  await option(page, 'Tools').click();
  await page.keyboard.press('Escape');
  await button(row, 'Change due date').click();
  await button(page, 'Today').click();
  await expect(row).toContainText(/Today/);
  await stored(dig).toMatchObject({
    title: 'Dig deep',
    labels: [{ name: 'Tools' }],
    due_date: expect.any(String),
  });

  // The focus is in one row, and the pointer moves to the other.
  await cardOf(page, 'Sow').hover();
  await page.keyboard.press('p');
  await page.keyboard.type('high');
  await page.keyboard.press('Enter');
  await stored(sow).toMatchObject({ priority: 'high' });
  // Now the focus moves last.
  await cardOf(page, 'Dig deep').focus();
  for (const key of ['k', 'j', 'r']) await page.keyboard.press(key);
  await page.keyboard.type('Never mind');
  await page.keyboard.press('Escape');
  await expect(cardOf(page, 'Dig deep')).toBeFocused();

  await cardOf(page, 'Sow').click({ button: 'right' });
  await expectAccessible(page);
  await option(page, /^Status/).click();
  await option(page, 'In progress').click();
  await expect(cardsOf(page, 'In progress')).toHaveText(['Sow']);
  await expect(cardOf(page, 'Sow')).toBeFocused();

  await cardOf(page, 'Dig deep').click({ modifiers: ['Shift'] });
  await cardOf(page, 'Sow').click({ modifiers: ['Shift'] });
  await pick(page, 'More actions', 'Change repeat');
  await option(page, 'Daily').click();
  for (const task of [dig, sow]) await stored(task).toMatchObject({ recurrence: 'FREQ=DAILY' });
  await page.keyboard.press('Control+z');
  await stored(sow).toMatchObject({ recurrence: null, status: 'in_progress' });
});

test('a card changes its column and its swimlane in one step', async ({ page, ana, project }) => {
  const label = (name: string) => send(ana, 'POST', `/projects/${project.id}/labels`, { name });
  const [beds, paths, tools] = [await label('Beds'), await label('Paths'), await label('Tools')];
  const dig = await makeTask(ana, project, { title: 'Dig', labelIds: [beds.id, tools.id] });
  const rake = await makeTask(ana, project, { title: 'Rake', status: 'IN_PROGRESS', labelIds: [paths.id] });
  const stored = () => expect.poll(() => send(ana, 'GET', `/tasks/${dig.id}`));
  await page.setViewportSize({ width: 1280, height: 1000 });
  await page.goto(`${project.path}/board`);
  await display(page, 'Swimlanes', 'Labels');
  await expect(cardOf(page, 'Dig')).toHaveCount(2);
  await untilLive(page);

  await drag(cardsOf(page, 'Tools: To do'), cardOf(page, 'Rake'));
  await expect(cardsOf(page, 'Paths: In progress')).toHaveText(['Rake', 'Dig']);
  await expect(cardsOf(page, 'Beds: In progress')).toHaveText(['Dig']);
  await stored().toMatchObject({ status: 'in_progress', labels: [{ name: 'Beds' }, { name: 'Paths' }] });
  await expectAccessible(page);
  await page.keyboard.press('Control+z');
  await stored().toMatchObject({ status: 'todo', labels: [{ name: 'Beds' }, { name: 'Tools' }] });

  await updateTask(ana, rake, { labelIds: [tools.id] });
  await cardsOf(page, 'Tools: In progress').focus();
  for (const key of ['Space', 'ArrowUp', 'ArrowRight', 'Space']) await page.keyboard.press(key);
  await expect(cardsOf(page, 'Paths: Done')).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true });

  test('the header takes two rows, and a finger that rests opens a task’s menu', async ({
    page,
    context,
    ana,
    project,
  }) => {
    await makeTask(ana, project, { title: 'Dig' });
    await makeTask(ana, project, { title: 'Sow' });
    await page.goto(`${project.path}?sort=title`);
    await expect(cardOf(page, 'Dig')).toBeVisible();
    await untilLive(page);
    expect((await groupOf(page, 'To do').boundingBox()).y).toBeLessThan(100);
    for (const name of ['Views', 'Display', 'More pages'])
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });

    const [cdp, point] = [await context.newCDPSession(page), await centreOf(cardOf(page, 'Dig'))];
    const now = Date.now() / 1000;
    await cdp.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [point],
      timestamp: now - 0.6,
    });
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp: now });
    await option(page, 'Select the task').tap();
    await cardOf(page, 'Sow').tap();
    await expect(page.getByRole('toolbar').getByRole('status')).toHaveText('2 selected');
    await button(page, 'Search and filter').tap();
    await expect(page.getByLabel('Search tasks')).toBeVisible();
    await expectAccessible(page);
  });
});
