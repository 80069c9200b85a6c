import { makeTask, setMember, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, openOutbox, outboxOf, statusBarOf, untilHeld, untilSent } from './support/offline.ts';
import {
  addComment,
  addTask,
  button,
  cardOf,
  drag,
  editDescription,
  expectAccessible,
  panelOf,
  pick,
  rowOf,
} from './support/screen.ts';
import { read, tasksOf } from './support/server-state.ts';

test('what waited overwrites nothing: text merges, and a clash or a refusal stays until it is settled', async ({
  page,
  context,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'admin');
  const dig = await makeTask(ana, project, { description: 'Dig the north bed. Water it on Monday.' });
  const weed = await makeTask(ana, project, { title: 'Weed' });
  const line = await lineOf(context);
  await page.goto(`${project.path}?task=${dig.id}`);
  await untilHeld(page, project);

  await line.cut();
  await pick(panelOf(page), 'Priority', 'High');
  await pick(panelOf(page), 'Status', 'Done');
  await editDescription(page, (text) => text.replace('north', 'south'));
  await cardOf(page, 'Weed').click();
  await addComment(page, 'Mind the nettles');
  await addTask(page, 'Sow');
  const description = 'Dig the north bed. Water it on Friday.';
  await updateTask(ben, dig, { priority: 'LOW', status: 'IN_PROGRESS', description });
  await ben.rest('DELETE', `/api/tasks/${weed.id}`);
  await line.restore();
  await untilSent(page);
  expect(await tasksOf(ana, project)).toMatchObject([
    { title: 'Sow' },
    { priority: 'low', status: 'in_progress', description: 'Dig the south bed. Water it on Friday.' },
  ]);

  await page.goto(project.path);
  await expect(rowOf(page, 'Dig')).toContainText('Not saved');
  await openOutbox(page);
  await expect(outboxOf(page)).toContainText([
    /Mine\s*Priority: High\s*Theirs\s*Priority: Low/,
    /Mine\s*Status: Done\s*Theirs\s*Status: In progress/,
    /It was deleted.*Mind the nettles/s,
  ]);
  await expectAccessible(page);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(outboxOf(page).last(), 'Copy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('Mind the nettles');
  await button(page, 'Discard').click();
  await button(outboxOf(page).filter({ hasText: 'Status' }), 'Take theirs').click();
  await button(outboxOf(page).filter({ hasText: 'Priority' }), 'Keep mine').click();
  await expect(page.getByText('Everything is saved')).toBeVisible();
  expect(await read(ana, dig)).toMatchObject({ priority: 'high', status: 'in_progress' });
});

test('what has changed around a waiting change does not cost more of it than it must', async ({
  page,
  context,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'editor');
  const [a, b, c, d] = [
    await makeTask(ana, project, { title: 'A' }),
    await makeTask(ana, project, { title: 'B' }),
    await makeTask(ana, project, { title: 'C' }),
    await makeTask(ana, project, { title: 'D', status: 'DONE' }),
  ];
  const line = await lineOf(context);
  // By the time that it arrives, today is long past.
  await page.clock.setSystemTime('2026-01-05T12:00:00-08:00');
  await page.goto(`${project.path}/board`);
  await untilHeld(page, project);

  await line.cut();
  await cardOf(page, 'A').press('Control+a');
  await page.keyboard.press('p');
  await page.getByRole('option', { name: 'High' }).click();
  await page.keyboard.press('Escape');
  await drag(cardOf(page, 'A'), cardOf(page, 'D'));
  await button(page, 'New task').click();
  await page.getByLabel('Title').fill('Sow');
  await button(page.getByRole('dialog'), /^Due date/).click();
  await button(page, 'Today').click();
  await pick(page.getByRole('dialog'), 'Assignee', 'Ben Okafor');
  await button(page, 'Create task').click();
  await cardOf(page, 'Sow').click();
  await addComment(page, 'Ben knows where');

  await updateTask(ana, b, { priority: 'LOW' });
  await ana.rest('DELETE', `/api/tasks/${c.id}`);
  await updateTask(ana, d, { status: 'IN_PROGRESS' });
  await setMember(ana, project, ben, 'removed');
  await line.restore();
  await expect(statusBarOf(page)).toContainText('3 not saved');
  expect(await Promise.all([a, b, d].map((task) => read(ana, task)))).toMatchObject([
    { priority: 'high', status: 'done' },
    { priority: 'low' },
    { priority: 'high' },
  ]);

  await openOutbox(page);
  await button(outboxOf(page).filter({ hasText: 'Created “Sow”' }), 'Try again').click();
  await untilSent(page);
  const [sow] = await tasksOf(ana, project);
  expect(sow).toMatchObject({ title: 'Sow', assignee_id: null, due_date: '2026-01-05' });
  expect((await ana.rest('GET', `/api/tasks/${sow.id}/comments`)).body.comments).toHaveLength(1);
});

test('to keep one’s own value replaces only the one that was shown', async ({
  page,
  context,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project, { estimate: 1 });
  const line = await lineOf(context);
  await page.goto(`${project.path}?task=${task.id}`);
  await untilHeld(page, project);
  await line.cut();
  await pick(panelOf(page), 'Estimate', '2');
  await updateTask(ana, task, { estimate: 3 });
  await line.restore();
  await expect(page.getByRole('alert')).toContainText(/Theirs\s*Estimate: 3/);
  await updateTask(ana, task, { estimate: 5 });
  await button(page, 'Keep mine').click();
  await expect(page.getByRole('alert')).toContainText(/Theirs\s*Estimate: 5/);
  await button(page, 'Keep mine').click();
  await expect.poll(async () => (await read(ana, task)).estimate).toBe(2);
});

test('a change that a firewall turns down holds up no other', async ({ page, ana, project }) => {
  await page.route('**/graphql', (route) =>
    /CreateTasks.*drop table/.test(route.request().postData())
      ? route.fulfill({ status: 403, contentType: 'text/html', body: 'Blocked' })
      : route.fallback(),
  );
  await page.goto(project.path);
  for (const title of ['drop table', 'Sow']) await addTask(page, title);
  await expect.poll(() => tasksOf(ana, project)).toMatchObject([{ title: 'Sow' }]);
  await openOutbox(page);
  await expect(outboxOf(page)).toContainText([/A proxy or firewall.*drop table/s]);
});
