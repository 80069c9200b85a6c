import type { WebSocketRoute } from '@playwright/test';
import { makeProject, makeTask, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  cardOf,
  cardsOf,
  drag,
  expectAccessible,
  groupOf,
  linesOf,
  openPage,
  panelOf,
  pick,
  titlesOf,
  untilLive,
} from './support/screen.ts';

test('two people see a drag arrive, edits merge, a clash settle, a delete undone and a reconnect catch up', async ({
  page,
  ana,
  person,
  project,
  pageOf,
}) => {
  test.slow();
  const ben = await person('Ben Okafor');
  const task = await makeTask(ana, project, {
    title: 'Plant',
    description: 'Beans\nPeas',
    assigneeId: ben.id,
  });
  await makeTask(ana, project, { title: 'Weed' });
  const bens = await pageOf(ben);
  const sockets: WebSocketRoute[] = [];
  let isCut = false;
  await bens.clock.install();
  await bens.routeWebSocket('**/graphql', (socket) =>
    isCut ? socket.close() : void (sockets.push(socket), socket.connectToServer()),
  );
  const both = [page, bens];
  await Promise.all(both.map((each) => each.goto(`${project.path}/board`).then(() => untilLive(each))));

  await test.step('a drag arrives', async () => {
    await drag(cardOf(page, 'Weed'), groupOf(page, 'In progress'));
    await expect(cardsOf(bens, 'In progress')).toHaveText(['Weed']);
    await expect(cardsOf(bens, 'To do')).toHaveText(['Plant']);
  });

  const editor = (each) => each.getByRole('textbox', { name: 'Description' });
  async function type(each, text: string) {
    await button(each, 'Edit description').click();
    await editor(each).fill(text);
  }
  const stored = async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body.description;

  await test.step('edits to different lines merge', async () => {
    for (const each of both) await cardOf(each, 'Plant').click();
    await type(bens, 'Beans\nSweet peas');
    await type(page, 'Broad beans\nPeas');
    await editor(page).press('Escape');
    await expect(bens.getByText('Ana Ortiz edited the description')).toBeVisible();
    await expect(linesOf(editor(bens))).toHaveText(['Beans', 'Sweet peas']);
    await editor(bens).press('Escape');
    for (const each of both) await expect(each.locator('.markdown')).toHaveText('Broad beans Sweet peas');
  });

  await test.step('a clash shows both versions, and keeps both', async () => {
    await type(bens, 'Runner beans\nSweet peas');
    await type(page, 'French beans\nSweet peas');
    await editor(page).press('Escape');
    await expect.poll(stored).toContain('French');
    await editor(bens).press('Escape');
    await expect(bens.getByRole('alert')).toContainText(/Mine\s*Runner beans.*Theirs\s*French beans/s);
    await expectAccessible(bens);
    await button(bens, 'Keep both').click();
    await expect(page.locator('.markdown')).toHaveText('French beans Runner beans Sweet peas');
  });

  await test.step('a delete is undone', async () => {
    await cardOf(page, 'Weed').click();
    await pick(page, 'Task actions', 'Delete task');
    await expect(cardsOf(bens, 'In progress')).toHaveCount(0);
    await button(page, 'Undo').click();
    for (const each of both) await expect(cardsOf(each, 'In progress')).toHaveText(['Weed']);
  });

  await test.step('after 30 seconds without the socket, it catches up and the draft stays', async () => {
    await type(bens, 'Half a thought');
    isCut = true;
    for (const socket of sockets) await socket.close();
    await expect(bens.getByText('Reconnecting…')).toBeVisible();
    await makeTask(ana, project, { title: 'Mulch' });
    await updateTask(ana, task, { title: 'Plant out', priority: 'HIGH' });
    await bens.clock.fastForward(30_000);
    await expect(cardsOf(bens, 'To do')).toHaveText(['Plant']);
    isCut = false;
    await expect(cardsOf(bens, 'To do')).toHaveText(['Plant out', 'Mulch']);
    await expect(button(panelOf(bens), 'Priority: High')).toBeVisible();
    await expect(bens.getByText('Reconnecting…')).toBeHidden();
    await expect(linesOf(editor(bens))).toHaveText(['Half a thought']);
  });
});

test('a newly shared project and its task appear, and leave again with the access', async ({
  page,
  ana,
  person,
}) => {
  const ben = await person('Ben Okafor');
  const theirs = await makeProject(ben, { name: 'Kitchen' });
  await page.goto('/my-tasks');
  await untilLive(page);
  const task = await makeTask(ben, theirs, { title: 'Tile', assigneeId: ana.id });
  await expect(titlesOf(page)).toHaveText(['Tile']);
  await page.getByRole('link', { name: 'Kitchen' }).click();
  await openPage(page, 'Overview');
  await expect(page.getByRole('definition')).toHaveText(['1', '0', '0']);

  await updateTask(ben, task, { status: 'DONE' });
  await expect(page.getByRole('definition')).toHaveText(['0', '0', '1']);
  await updateTask(ben, task, { assigneeId: null });
  await expect(page.getByText('There is nothing here')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Kitchen' })).toBeHidden();
});

test('a single change arrives without the list being read again, and a bulk change with it', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await page.goto(project.path);
  await expect(titlesOf(page)).toHaveText(['Dig']);
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.postDataJSON()?.operationName));

  await updateTask(ana, task, { title: 'Dig deep' });
  await expect(titlesOf(page)).toHaveText(['Dig deep']);
  expect(asked).not.toContain('Tasks');

  await ana.rest('POST', `/api/projects/${project.id}/quick-add`, {
    text: Array.from({ length: 40 }, (_, n) => `Row ${n + 1}`).join('\n'),
  });
  await expect(titlesOf(page).first()).toHaveText('Row 40');
  await expect(page.getByText('41 tasks')).toBeVisible();
});

test('a sign-out elsewhere leads to the sign-in page by itself', async ({ page, ana, project }) => {
  await page.goto(project.path);
  await untilLive(page);
  await ana.rest('POST', '/api/auth/logout');
  await expect(button(page, 'Sign in')).toBeVisible();
});
