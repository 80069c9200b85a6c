import { send } from '#harness/board';
import { makeProject, makeTask, setMember, updateTask } from '#harness/makers';
import { PASSWORD } from '#harness/people';
import { addLabel, transferTask } from '#harness/transfers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, storedIn, untilHeld, untilSent } from './support/offline.ts';
import { button, cardOf, expectAccessible, panelOf, pick, untilLive } from './support/screen.ts';

test('a task moves to another project after a preview, others follow, and undo brings it back', async ({
  page,
  context,
  ana,
  person,
  pageOf,
  project,
}) => {
  const ben = await person('Ben Okafor');
  const orchard = await makeProject(ana, { name: 'Orchard', key: 'ORC' });
  await setMember(ana, project, ben, 'editor');
  const label = await addLabel(ana, { path: `/projects/${project.id}` }, 'Weekend');
  const task = await makeTask(ana, project, { title: 'Prune', assigneeId: ben.id, labelIds: [label.id] });
  await makeTask(ana, project, { title: 'Oil the shears', parentId: task.id });
  const [line, bens] = [await lineOf(context), await pageOf(ben)];
  for (const each of [page, bens]) {
    await each.goto(`${project.path}?task=${task.id}`);
    await expect(panelOf(each).getByLabel('Title')).toHaveValue('Prune');
    await untilLive(each);
  }
  await untilHeld(bens, project);

  await button(page, 'Task actions').click();
  await page.getByRole('option', { name: 'Move to project…' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('option')).toHaveText(['Orchard']);
  await page.keyboard.type('orch');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('listitem')).toHaveText([
    'There is no label “Weekend”, so it comes off.',
    'Ben Okafor has no access there, and is unassigned.',
  ]);
  await expectAccessible(page);
  await page.keyboard.press('Enter');

  await expect(page.getByText('Moved to Orchard as ORC-1')).toBeVisible();
  await expect(panelOf(page)).toContainText('moved the task here from the project Garden');
  await expect(panelOf(bens)).toContainText('There is nothing here');
  for (const each of [page, bens]) await expect(each.locator('main [data-task]')).toHaveCount(0);
  await expect.poll(() => storedIn(bens, 'snapshot')).not.toContain('Prune');
  await updateTask(ana, task, { title: 'Prune the pear' });
  await expect(panelOf(page).getByLabel('Title')).toHaveValue('Prune the pear');

  await page.keyboard.press('Control+z');
  await expect(panelOf(page)).toContainText('GAR-1');
  await expect(panelOf(page)).toContainText('Weekend');
  await expect(cardOf(bens, 'Prune the pear')).toBeVisible();
  await expect(panelOf(bens)).toContainText('moved the task to another project');

  await line.cut();
  await pick(panelOf(page), 'Status', 'In progress');
  await transferTask(ana, task, orchard);
  await line.restore();
  await untilSent(page);
  await expect(panelOf(page)).toContainText('ORC-3');
  expect(await send(ana, 'GET', `/tasks/${task.id}`)).toMatchObject({ status: 'in_progress' });

  for (const title of ['Dig', 'Sow']) await makeTask(ana, project, { title });
  await button(panelOf(page), 'Close').click();
  await expect(page.locator('[data-task]')).toHaveCount(2);
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Shift+M');
  await dialog.getByRole('option', { name: 'Orchard' }).click();
  await expect(dialog).toContainText('The tasks get new identifiers');
  await button(dialog, 'Move').click();
  await expect(page.getByText('Moved 2 tasks to Orchard')).toBeVisible();
  await expect(page.locator('[data-task]')).toHaveCount(0);
});

test('identifiers and addresses lead to their tasks, in text and after a login', async ({
  page,
  context,
  site,
  ana,
  person,
  project,
}) => {
  const [orchard, twin] = [
    await makeProject(ana, { name: 'Orchard', key: 'ORC' }),
    await makeProject(ana, { name: 'Garage', key: 'GAR' }),
  ];
  const stranger = await person('Cy');
  await makeTask(stranger, await makeProject(stranger, { key: 'HID' }), { title: 'Hidden' });
  await makeTask(ana, twin, { title: 'Sweep' });
  await makeTask(ana, project, { title: 'Dig' });
  const moved = await makeTask(ana, project, { title: 'Prune <b>now</b>' });
  await transferTask(ana, moved, orchard);
  const description = `After GAR-2, not \`GAR-2\`, HID-1 or UTF-8. Or GAR-1?\n\n${site.url}/t/orc-1 [mine](${site.url}/t/ORC-1)`;
  const task = await makeTask(ana, project, { title: 'Plan', description });
  await send(ana, 'POST', `/tasks/${task.id}/comments`, {
    body: `${site.url}${project.path}?task=${moved.id}`,
  });

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/t/gar-3');
  const panel = panelOf(page);
  await expect(panel.getByLabel('Title')).toHaveValue('Plan');
  await expect(panel.getByRole('link', { name: 'To do ORC-1 Prune <b>now</b>' })).toHaveCount(3);
  await expect(panel).toContainText('not GAR-2, HID-1 or UTF-8.');
  await expect(panel.getByRole('link', { name: /GAR-2|HID|UTF|mine/ })).toHaveText(['mine']);
  await updateTask(ana, moved, { title: 'Pruned', status: 'DONE' });
  await expect(panel.getByRole('link', { name: 'Done ORC-1 Pruned' })).toHaveCount(3);
  await expectAccessible(page);
  await button(page, 'Task actions').click();
  await page.getByRole('option', { name: 'Copy link' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(`${site.url}/t/GAR-3`);
  await send(ana, 'DELETE', `/tasks/${moved.id}`);
  await expect(panel).toContainText('After GAR-2, not');

  await panel.getByRole('link', { name: 'GAR-1' }).click();
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Sweep.*Garage/, /Dig.*Garden/]);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Sweep' }).click();
  await expect(panel.getByLabel('Title')).toHaveValue('Sweep');
  for (const name of ['HID-1', 'HID-2']) {
    await page.goto(`/t/${name}`);
    await expect(page.getByText(`There is no task ${name}`)).toBeVisible();
  }

  await page.evaluate(() => localStorage.removeItem('taskflow.token'));
  await page.goto('/t/GAR-3');
  await page.getByLabel('Email').fill(ana.email);
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await button(page, 'Sign in').click();
  await expect(page).toHaveURL(`${project.path}?task=${task.id}`);
});
