import { makeProject, makeTask, setMember, updateTask } from '#harness/makers';
import { query } from '#harness/postgres';
import { expect, test } from './support/fixtures.ts';
import { datesOf, fingerOn, makeDated, PHONE, press, pull } from './support/schedule.ts';
import { button, cardOf, centreOf, expectAccessible, panelOf, pick, untilLive } from './support/screen.ts';

const dayOf = (page, date) => page.getByRole('group', { name: `, ${date}, 2027` });
const tasksOn = (page, date) => dayOf(page, date).getByRole('link');

async function dragTo(source, target) {
  const to = await centreOf(target);
  await pull(source, () => to);
  await source.page().mouse.up();
}

test('a task is rescheduled by mouse and by keyboard, with undo, while a viewer watches', async ({
  page,
  pageOf,
  person,
  ana,
  project,
}) => {
  const dig = await makeDated(ana, project, 'Dig', '2027-03-10', '2027-03-12', { priority: 'HIGH' });
  const sow = await makeTask(ana, project, { title: 'Sow' });
  const ben = await person('Ben');
  await setMember(ana, project, ben, 'viewer');
  const viewer = await pageOf(ben);
  for (const each of [viewer, page]) await each.goto(`${project.path}/calendar?date=2027-03-01&undated=show`);
  // The browser is in Los Angeles, and the server in Auckland.
  await expect(tasksOn(page, 'March 12')).toHaveText(['Dig']);
  await untilLive(page);
  await expectAccessible(page);

  await dragTo(cardOf(viewer, 'Dig'), dayOf(viewer, 'March 3'));
  await expect(viewer.locator('body > [inert]')).toHaveCount(0);
  await expect(viewer.getByText('Updated')).toHaveCount(0);
  await expect(button(viewer, /^Add a task/)).toHaveCount(0);

  await dragTo(cardOf(page, 'Dig'), dayOf(page, 'March 17'));
  await expect(tasksOn(viewer, 'March 17')).toHaveText(['Dig']);
  await expect(page).not.toHaveURL(/task=/);
  expect(await datesOf(ana, dig)).toEqual(['2027-03-15', '2027-03-17']);
  await press(page, 'Control+z');
  await expect(tasksOn(page, 'March 12')).toHaveText(['Dig']);
  expect(await datesOf(ana, dig)).toEqual(['2027-03-10', '2027-03-12']);

  await dragTo(cardOf(page, 'Sow'), dayOf(page, 'March 22'));
  await expect.poll(() => datesOf(ana, sow)).toEqual([null, '2027-03-22']);

  await cardOf(page, 'Sow').focus();
  await press(page, 'ArrowLeft');
  await expect(cardOf(page, 'Dig')).toBeFocused();
  await press(
    page,
    'Space',
    'ArrowDown',
    'Escape',
    'Space',
    'ArrowDown',
    'ArrowDown',
    'ArrowDown',
    'ArrowDown',
    'ArrowLeft',
  );
  await expect(page.getByText('Dig: Thursday, April 8, 2027.')).toBeAttached();
  await press(page, 'Space');
  await expect(tasksOn(page, 'April 8')).toBeFocused();
  await expect.poll(() => datesOf(ana, dig)).toEqual(['2027-04-06', '2027-04-08']);

  await press(page, '[');
  await expect(tasksOn(page, 'March 22')).toHaveText(['Sow']);
  await pick(page, 'Priority', 'High');
  await expect(tasksOn(page, 'March 22')).toHaveCount(0);
  await press(page, 'Escape');
  await button(page, 'Later').click();
  await pick(page, 'Scale', 'Week');
  await expect(page.getByRole('heading', { name: /Apr 4\s–\s10, 2027/ })).toBeVisible();
  await tasksOn(page, 'April 8').click();
  await expect(panelOf(page)).toContainText('Apr 8');
  await expectAccessible(page);
});

test('at 19:00 in Los Angeles a click on today adds a task that is due today, also in My tasks', async ({
  page,
  person,
  ana,
  project,
}) => {
  const today = new Date(Date.now() + 600_000).toLocaleDateString('en-CA', {
    timeZone: 'America/Los_Angeles',
  });
  await page.clock.setFixedTime(new Date(`${today}T19:00-08:00`));
  const cell = page.getByRole('group').filter({ has: page.locator('[aria-current=date]') });
  const ben = await person('Ben');
  await setMember(ben, await makeProject(ben, { name: 'Read only' }), ana, 'viewer');

  await page.goto(`${project.path}/calendar?date=2027-02-31`);
  await cell.click();
  await page.getByLabel('Title').fill('Dig');
  await press(page, 'Enter');
  await expect(cell.getByRole('link')).toHaveText(['Dig']);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await page.getByRole('link', { name: 'My tasks' }).click();
  await page.getByRole('heading', { name: 'My tasks' }).waitFor();
  await page.getByRole('link', { name: 'Calendar' }).click();
  await cell.getByRole('button').focus();
  await press(page, 'ArrowRight');
  await expect(
    page.locator(`[data-day="${today}"] + * button:focus, [data-day]:first-child button:focus`),
  ).toBeVisible();
  await press(page, 'ArrowLeft');
  await expect(cell.getByRole('button')).toBeFocused();
  await press(page, 'Enter');
  await button(page, 'Project: Garden').click();
  await expect(page.getByRole('option')).toHaveText(['Garden']);
  await press(page, 'Enter');
  await page.getByLabel('Title').fill('Sow');
  await press(page, 'Enter');
  await expect(cell.getByRole('link')).toHaveText(['Sow']);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await expect
    .poll(async () => (await ana.rest('GET', '/api/tasks')).body.tasks.map(({ due_date }) => due_date))
    .toEqual([today, today]);
  const { tasks } = (await ana.rest('GET', '/api/tasks')).body;
  await updateTask(ana, tasks[1], { assigneeId: ana.id });
  await expect(cell.getByRole('link')).toHaveText(['Dig', 'Sow']);
});

test('a crowded month shows every day, and leads to all the tasks of one', async ({
  page,
  site,
  ana,
  project,
}) => {
  const first = await makeDated(ana, project, 'Last', null, '2027-03-31');
  await query(
    site.databaseUrl,
    `insert into tasks (id, project_id, number, title, search_text, status, column_id, position, priority, creator_id, due_date, created_at, updated_at)
     select gen_random_uuid(), project_id, n + 1, 'T' || n, 't' || n, status, column_id, 'i' || lpad(n::text, 9, '0'), priority, creator_id,
       date '2027-03-01' + n % 12, now(), now()
     from tasks, generate_series(1, 360) n where id = $1`,
    [first.id],
  );
  await page.goto(`${project.path}/calendar?date=2027-03-01`);
  await expect(tasksOn(page, 'March 31')).toHaveText(['Last']);
  await expect(tasksOn(page, 'March 12')).toHaveCount(3);
  await button(dayOf(page, 'March 2'), '27 more').click();
  await expect(tasksOn(page, 'March 2')).toHaveCount(30);
});

test('a feed is made, read and revoked in the settings', async ({ page, request, ana, project }) => {
  await makeDated(ana, project, 'Dig', null, '2027-03-12', { assigneeId: ana.id });
  await page.goto('/settings/calendar');
  await button(page, 'Create URL').click();
  // The test server has no PUBLIC_URL, so it does not know its own port.
  const { pathname, search } = new URL(await page.getByLabel('Feed URL').inputValue());
  const url = pathname + search;
  expect(await (await request.get(url)).text()).toContain('DTSTART;VALUE=DATE:20270312');
  await expectAccessible(page);

  await page.reload();
  await expect(page.getByText('Last used')).toBeVisible();
  await expect(page.getByLabel('Feed URL')).toHaveCount(0);
  await button(page, 'Revoke URL').click();
  await button(page.getByRole('dialog'), 'Revoke URL').click();
  await expect(page.getByText('You have no feed')).toBeVisible();
  expect((await request.get(url)).status()).toBe(404);
});

test.describe('on a phone', () => {
  test.use({ ...PHONE, colorScheme: 'dark' });

  test('a tap lists a day, and a long press takes a task from there to another', async ({
    page,
    ana,
    project,
  }) => {
    const dig = await makeDated(ana, project, 'Dig', null, '2027-03-12');
    await page.goto(`${project.path}/calendar?date=2027-03-01`);
    await button(page, 'Friday, March 12, 2027: 1 task').tap();
    const touch = await fingerOn(page);
    const from = await centreOf(cardOf(page, 'Dig'));
    await expectAccessible(page);

    await touch('touchStart', from);
    await expect(page.locator('body > [inert]')).toBeVisible();
    await touch('touchMove', await centreOf(dayOf(page, 'March 16')));
    await touch('touchEnd');
    await expect(button(page, 'Tuesday, March 16, 2027: 1 task')).toBeVisible();
    await expect.poll(() => datesOf(ana, dig)).toEqual([null, '2027-03-16']);
  });
});
