import { makeTask } from '#harness/makers';
import { query } from '#harness/postgres';
import { expect, test } from './support/fixtures.ts';
import { button, cardOf, cardsOf, centreOf, drag, groupOf, pick } from './support/screen.ts';

async function boardOf(person, project) {
  const data = await person.gql(
    'query ($id: ID!) { project(id: $id) { columns { tasks(first: 6) { nodes { title } } } } }',
    { id: project.id },
  );
  return data.project.columns.map(({ tasks }) => tasks.nodes.map(({ title }) => title).join(' '));
}

test('a drag past hidden cards leaves them in their order, and Ctrl+Z takes it back', async ({
  page,
  ana,
  project,
}) => {
  for (const title of ['A', 'x', 'B', 'y', 'C'])
    await makeTask(ana, project, { title, priority: /[A-Z]/.test(title) ? 'HIGH' : 'LOW' });
  await page.goto(`${project.path}/board?priority=high`);
  await drag(cardOf(page, 'A'), cardOf(page, 'C'));
  await expect(cardsOf(page, 'To do')).toHaveText(['B', 'C', 'A']);
  await expect(page).not.toHaveURL(/task=/);
  await expect.poll(() => boardOf(ana, project)).toEqual(['x B y C A', '', '']);

  await page.keyboard.press('Control+z');
  await expect(cardsOf(page, 'To do')).toHaveText(['A', 'B', 'C']);
  expect(await boardOf(ana, project)).toEqual(['A x B y C', '', '']);
});

test('a card is carried by keyboard, and keeps the focus', async ({ page, ana, project }) => {
  await makeTask(ana, project, { title: 'A' });
  await makeTask(ana, project, { title: 'B', status: 'IN_PROGRESS' });
  await page.goto(`${project.path}/board`);
  await expect(cardOf(page, 'B')).toBeVisible();
  await cardOf(page, 'A').focus();
  for (const key of ['Space', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect(page.getByText('A: In progress, place 2.')).toBeAttached();
  await page.keyboard.press('Space');
  await expect(cardsOf(page, 'In progress')).toHaveText(['B', 'A']);
  await expect(cardOf(page, 'A')).toBeFocused();

  for (const key of ['Space', 'ArrowRight', 'Escape', 'ArrowUp']) await page.keyboard.press(key);
  await expect.poll(() => boardOf(ana, project)).toEqual(['', 'B A', '']);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true });

  test('a long press picks a card up, and the edge scrolls to the next column', async ({
    page,
    context,
    ana,
    project,
  }) => {
    await makeTask(ana, project, { title: 'A' });
    await page.goto(`${project.path}/board`);
    const devtools = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    const { x, y } = await centreOf(cardOf(page, 'A'));

    await touch('touchStart', { x, y });
    await expect(page.locator('body > [inert]')).toBeVisible();
    await touch('touchMove', { x: x + 60, y });
    await touch('touchMove', { x: 365, y });
    await expect(groupOf(page, 'Done')).toBeInViewport({ ratio: 0.5 });
    await touch('touchEnd');
    await expect.poll(() => boardOf(ana, project)).toEqual(['', '', 'A']);
  });
});

test('a column is added, limited, renamed, moved, and deleted with its tasks kept', async ({
  page,
  ana,
  project,
}) => {
  await page.goto(`${project.path}/board`);
  const names = page.getByRole('main').getByRole('heading', { level: 2 });
  await button(page, 'Add column').click();
  await page.getByLabel('Name').fill('Review');
  await page.getByLabel('Limit').fill('many');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Limit')).toHaveAccessibleDescription('Use a whole number from 1 to 9999.');
  await page.getByLabel('Limit').fill('1');
  await page.keyboard.press('Enter');
  await expect(names).toHaveText(['To do', 'In progress', 'Review', 'Done']);

  await button(page, 'Add a task to Review').click();
  await page.getByLabel('Title').fill('A\nB');
  await page.keyboard.press('Enter');
  await expect(groupOf(page, 'Review').getByRole('img', { name: 'Over its limit' })).toBeVisible();

  await pick(page, 'Actions for Review', 'Edit column');
  await page.getByLabel('Name').fill('Check');
  await page.keyboard.press('Enter');
  await pick(page, 'Actions for Check', 'Move left');
  await expect(names).toHaveText(['To do', 'Check', 'In progress', 'Done']);

  await pick(page, 'Actions for Check', 'Delete column');
  await pick(page.getByRole('dialog'), 'Move its tasks to', 'Done');
  await button(page, 'Delete column').click();
  await expect(cardsOf(page, 'Done')).toHaveText(['A', 'B']);
  await button(page, 'Undo').click();
  await expect(cardsOf(page, 'Check')).toHaveText(['A', 'B']);
  expect(await boardOf(ana, project)).toEqual(['', 'A B', '', '']);
});

test('a board of 10,000 tasks loads a page a column, keeps few cards in the page, and drags', async ({
  page,
  site,
  ana,
  project,
}) => {
  await query(
    site.databaseUrl,
    `insert into tasks (id, project_id, number, title, search_text, status, column_id, position, priority, creator_id, created_at, updated_at)
     select gen_random_uuid(), $1, n, 'T' || n, 't' || n, c.status, c.id, 'i' || lpad(n::text, 9, '0'), 'low', $2, now(), now()
     from generate_series(1, 10000) n
     join board_columns c on c.project_id = $1 and c.status = (enum_range(null::task_status))[1 + (n - 1) % 3]`,
    [project.id, ana.id],
  );
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.postDataJSON()?.operationName));
  await page.goto(`${project.path}/board`);
  await expect(page.getByText('10,000 tasks')).toBeVisible();
  await drag(cardOf(page, 'T1'), cardOf(page, 'T5'));
  await expect.poll(async () => (await boardOf(ana, project))[1]).toBe('T2 T5 T1 T8 T11 T14');
  expect(asked.filter((name) => name === 'Tasks')).toHaveLength(3);

  await groupOf(page, 'Done').hover();
  await expect(async () => {
    await page.mouse.wheel(0, 9000);
    expect(Number((await cardsOf(page, 'Done').first().innerText()).slice(1))).toBeGreaterThan(750);
  }).toPass({ intervals: [100] });
  expect(await page.locator('[data-card]').count()).toBeLessThan(80);
});
