import { makeProject, makeTask, setMember, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, panelOf, pick, rowOf, untilLive } from './support/screen.ts';

const markOf = (page, title) => rowOf(page, title).getByRole('img', { name: /^Blocked by/ });
const linkTo = (page, title) => panelOf(page).getByRole('link', { name: title });

test('blockers are picked across projects, mark their task until done, and stay private', async ({
  page,
  ana,
  project,
  person,
  pageOf,
}) => {
  const [paint, sand] = [
    await makeTask(ana, project, { title: 'Paint' }),
    await makeTask(ana, project, { title: 'Sand' }),
  ];
  const loan = await makeTask(ana, await makeProject(ana, { name: 'Money' }), { title: 'Get a loan' });
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'editor');
  const bens = await pageOf(ben);
  for (const each of [page, bens]) await each.goto(`${project.path}?task=${paint.id}`);
  await untilLive(bens);

  await button(page, 'Add a blocker').click();
  await page.getByPlaceholder('Search tasks in all projects').fill('loan');
  await page.getByRole('option', { name: 'Get a loan' }).click();
  await expect(markOf(page, 'Paint')).toBeVisible();
  await expect(panelOf(page).getByText(/added the blocker “\w+-1 Get a loan”/)).toBeVisible();
  await expect(panelOf(bens).getByText('A private task', { exact: true })).toBeVisible();
  await expect(panelOf(bens).getByText('Ana Ortiz added a private task as a blocker')).toBeVisible();
  await expect(bens.locator('body')).not.toContainText('loan');
  await updateTask(ana, loan, { status: 'DONE' });
  await expect(markOf(page, 'Paint')).toHaveCount(0);

  await pick(page, 'Add a blocker', 'Sand');
  await expect(markOf(bens, 'Paint')).toBeVisible();
  await expectAccessible(page);

  await linkTo(page, 'Sand').click();
  await expect(linkTo(page, 'Paint')).toBeVisible();
  await button(page, /^Remove the link to/).click();
  await expect(markOf(bens, 'Paint')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(linkTo(page, 'Paint')).toBeVisible();

  // Read while its blocker is in the trash, the row still learns of its return.
  await ana.rest('DELETE', `/api/tasks/${sand.id}`);
  await bens.reload();
  await expect(rowOf(bens, 'Paint')).toBeVisible();
  await expect(markOf(bens, 'Paint')).toHaveCount(0);
  await ana.rest('POST', `/api/tasks/${sand.id}/restore`);
  await expect(markOf(bens, 'Paint')).toBeVisible();

  const brush = await makeTask(ana, project, { title: 'Clean the brush' });
  await ana.rest('PUT', `/api/tasks/${brush.id}/blockers/${paint.id}`);
  await pick(page, 'Add a blocker', 'Clean the brush');
  await expect(panelOf(page).getByRole('alert')).toContainText('That would make a cycle');
  await expect(linkTo(page, 'Clean the brush')).toHaveCount(0);
});
