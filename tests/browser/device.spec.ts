import { makeProject, makeTask, setMember, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, statusBarOf, storedIn, untilHeld } from './support/offline.ts';
import {
  button,
  cardOf,
  cardsOf,
  expectAccessible,
  hold,
  openPage,
  panelOf,
  pick,
  rowOf,
  titlesOf,
} from './support/screen.ts';

const link = (page, name: string) => page.getByRole('link', { name: new RegExp(`^${name}`) }).first();

test('views that were never opened draw from the device, and say that they may be old', async ({
  page,
  context,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  const kitchen = await makeProject(ben, { name: 'Kitchen', key: 'KIT' });
  const label = (await ben.rest('POST', `/api/projects/${kitchen.id}/labels`, { name: 'Floor' })).body;
  await makeTask(ben, kitchen, { title: 'Tile', description: 'With grey grout', assigneeId: ana.id });
  await makeTask(ben, kitchen, { title: 'Paint', status: 'DONE', labelIds: [label.id] });
  const line = await lineOf(context);
  await page.goto(project.path);
  await untilHeld(page, project, kitchen);
  await expect.poll(() => storedIn(page, 'snapshot')).toContain('Notification:');
  await line.cut();

  await page.goto('/project');
  await expect(page.getByRole('main').getByRole('link')).toContainText(['Kitchen', 'Garden']);
  await expect(statusBarOf(page)).toContainText('Offline. This may be old or incomplete.');
  await expectAccessible(page);
  await link(page, 'My tasks').click();
  await expect(titlesOf(page)).toHaveText(['Tile']);
  await link(page, 'Inbox').click();
  await expect(page.getByRole('main')).toContainText(/Ben Okafor.*Tile|Tile.*Ben Okafor/s);
  await link(page, 'Search').click();
  for (const [words, found] of [
    ['GRÖUT', 'Tile'],
    ['kit-2', 'Paint'],
  ]) {
    await page.getByRole('main').getByRole('searchbox').fill(words);
    await expect(titlesOf(page)).toHaveText([found]);
  }

  await page.goto(`/project/${kitchen.id}`);
  await button(page, 'Done 1').click();
  await expect(titlesOf(page)).toHaveText(['Tile', 'Paint']);
  await pick(rowOf(page, 'Paint'), 'Assignee', /Ben Okafor/);
  await pick(page.getByRole('main'), 'Label', 'Floor');
  await expect(titlesOf(page)).toHaveText(['Paint']);
  await page.goto(`/project/${kitchen.id}/board`);
  await expect(cardsOf(page, 'Done')).toHaveText(['Paint']);
  await cardOf(page, 'Tile').click();
  await expect(panelOf(page)).toContainText(/With grey grout.*Earlier comments are not on your device/s);
  await openPage(page, 'Insights');
  await expect(page.getByText('This is not on your device').first()).toBeVisible();
});

test('a task that is not on the device loads when the connection is back', async ({
  page,
  context,
  ana,
  project,
}) => {
  const line = await lineOf(context);
  await page.goto(project.path);
  await untilHeld(page, project);
  await line.cut();
  const task = await makeTask(ana, project, { description: 'Two spades deep' });
  await page.goto(`${project.path}?task=${task.id}`);
  await expect(panelOf(page)).toContainText('This is not on your device');
  await line.restore();
  await expect(panelOf(page)).toContainText('Two spades deep');
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await expect(statusBarOf(page)).toBeHidden();
});

test('a read that never answers holds up no change, and is asked again', async ({ page, ana, project }) => {
  const task = await makeTask(ana, project);
  await page.goto(project.path);
  await untilHeld(page, project);
  await page.clock.install();
  await hold(page, 'Tasks');
  await page.reload();
  await pick(rowOf(page, 'Dig'), 'Priority', 'High');
  await expect(button(rowOf(page, 'Dig'), 'Priority: High')).toBeVisible();
  await expect.poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body.priority).toBe('high');

  const again = page.waitForRequest((request) => request.postDataJSON()?.operationName === 'Tasks');
  await page.clock.fastForward(21_000);
  await again;
});

test('of a large project only the newest tasks are fetched and kept', async ({ page, ana, project }) => {
  for (const round of [0, 1, 2]) {
    const text = Array.from({ length: 400 }, (_, n) => `Row ${round * 400 + n + 1}`).join('\n');
    await ana.rest('POST', `/api/projects/${project.id}/quick-add`, { text });
  }
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.postDataJSON()?.operationName));
  await page.goto(project.path);
  await untilHeld(page, project);
  const kept = (await storedIn(page, 'snapshot')).match(/Row \d+/g);
  expect(kept.toSorted()).toEqual(Array.from({ length: 500 }, (_, n) => `Row ${701 + n}`).toSorted());
  // Five pages of open tasks, then the person's own.
  await expect.poll(() => asked.filter((name) => name === 'HeldTasks')).toHaveLength(6);
});

test('the device catches up by events, starts over after many, and erases a project that is lost', async ({
  page,
  context,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  const [kitchen, shed, secret] = await Promise.all(
    ['Kitchen', 'Shed', 'Payroll'].map((name) => makeProject(ben, { name })),
  );
  for (const each of [kitchen, shed, secret]) await setMember(ben, each, ana, 'editor');
  const [tile, paint] = [
    await makeTask(ben, kitchen, { title: 'Tile' }),
    await makeTask(ben, kitchen, { title: 'Paint' }),
  ];
  const oil = await makeTask(ben, shed, { title: 'Oil' });
  await makeTask(ben, secret, { title: 'Raise for Sam', assigneeId: ana.id });
  const line = await lineOf(context);
  await page.goto(project.path);
  await untilHeld(page, project, kitchen, shed, secret);
  await expect.poll(() => storedIn(page, 'snapshot')).toMatch(/Notification:.*Raise|Raise.*Notification:/);
  await page.goto('about:blank');

  await updateTask(ben, tile, { title: 'Tile the floor' });
  for (const { id } of [paint, oil]) await ben.rest('DELETE', `/api/tasks/${id}`);
  await ben.rest('POST', `/api/projects/${shed.id}/quick-add`, { text: 'Rake\n'.repeat(101) });
  await setMember(ben, secret, ana, 'removed');
  const fetched = new Set<string>();
  page.on('request', (request) => {
    const { operationName, variables } = request.postDataJSON() ?? {};
    if (operationName === 'HeldTasks' && variables.filter.projectId) fetched.add(variables.filter.projectId);
  });
  await page.goto(project.path);
  for (const text of ['Tile the floor', 'Rake'])
    await expect.poll(() => storedIn(page, 'snapshot')).toContain(text);
  await expect.poll(() => storedIn(page, 'snapshot')).not.toMatch(/Payroll|Raise|Oil/);
  expect([...fetched]).toEqual([shed.id]);

  await line.cut();
  await page.goto(`/project/${kitchen.id}`);
  await expect(titlesOf(page)).toHaveText(['Tile the floor']);
});
