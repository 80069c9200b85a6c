import { makeTask, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import {
  addTask,
  button,
  cardOf,
  hold,
  groupOf,
  panelOf,
  pick,
  rowsOf,
  titlesOf,
  untilLive,
} from './support/screen.ts';

test('a save that ends late keeps what was typed after its task was opened again', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?task=${task.id}`);
  const title = panelOf(page).getByLabel('Title');
  const save = await hold(page, 'UpdateTask');
  await title.fill('Dig deep ');
  await button(panelOf(page), 'Close').click();
  await titlesOf(page).click();
  await title.fill('Dig deeper');
  save.release();
  await expect(page.getByText(/Ana Ortiz renamed/)).toBeVisible();
  await expect(title).toHaveValue('Dig deeper');
  await title.press('Enter');
  await expect
    .poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body.title)
    .toBe('Dig deeper');
});

test('an edit that clashes is not dropped by the next one, made before the answer came', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project, { description: 'Beans\nKale\nPeas' });
  await page.goto(`${project.path}?task=${task.id}`);
  const save = await hold(page, 'UpdateTask');
  const editor = page.getByRole('textbox', { name: 'Description' });
  for (const text of ['Runner beans\nKale\nPeas', 'Runner beans\nKale\nSweet peas']) {
    await button(page, 'Edit description').click();
    await editor.fill(text);
    await editor.press('Escape');
  }
  await updateTask(ana, task, { description: 'French beans\nKale\nPeas' });
  save.release();
  await expect(page.getByText('Ana Ortiz edited the description').first()).toBeVisible();
  await expect(page.getByRole('alert')).toContainText(
    /Mine\s*Runner beans\s*Kale\s*Sweet peas\s*Theirs\s*French beans/,
  );
});

test('a task that is added while the last is on its way is a task of its own', async ({ page, project }) => {
  await page.goto(project.path);
  const create = await hold(page, 'CreateTasks');
  await button(page, 'New task').first().click();
  await page.getByLabel('Title').fill('Sow');
  await page.keyboard.press('Enter');
  await expect(titlesOf(page)).toHaveText(['Sow']);
  await button(page, 'New task').click();
  await page.getByLabel('Title').fill('Reap');
  await page.keyboard.press('Enter');
  create.release();
  await expect(titlesOf(page)).toHaveText(['Reap', 'Sow']);
});

test('a task that is refused after its dialog closed is reported, and offered again', async ({
  page,
  project,
}) => {
  await page.goto(project.path);
  const create = await hold(page, 'CreateTasks');
  await button(page, 'New task').first().click();
  await page.getByLabel('Title').fill('Sow');
  await page.getByLabel('Description').fill('In the cold frame');
  await button(page.getByRole('dialog'), 'Create task').click();
  await expect(titlesOf(page)).toHaveText(['Sow']);
  create.refuse('FORBIDDEN');
  await expect(page.getByText('Not saved. You are not allowed to do that.')).toBeVisible();
  await expect(titlesOf(page)).toHaveCount(0);
  await page.unrouteAll();
  await button(page, 'Review').click();
  await expect(page.getByRole('dialog')).toContainText(/Sow\s*In the cold frame/);
  await button(page, 'Try again').click();
  await button(page, 'Close').click();
  await expect(rowsOf(page)).toContainText([/GAR-1.*Sow/s]);
});

test('a task whose answer was lost to a reload is made once', async ({ page, project }) => {
  await page.goto(project.path);
  let isStored = false;
  await page.route('**/graphql', async (route) => {
    if (isStored || !route.request().postData()?.includes('"title":"Sow"')) return route.fallback();
    isStored = (await route.fetch()).ok();
  });
  await addTask(page, 'Sow');
  await expect.poll(() => isStored).toBe(true);
  await page.reload();
  await addTask(page, 'Reap');
  await expect(rowsOf(page)).toHaveText([/GAR-2.*Reap/s, /GAR-1.*Sow/s]);
});

test('setting a column’s limit keeps the name that it was given meanwhile', async ({
  page,
  project,
  pageOf,
  ana,
}) => {
  const other = await pageOf(ana);
  for (const each of [page, other]) {
    await each.goto(`${project.path}/board`);
    await pick(groupOf(each, 'To do'), 'Actions for To do', 'Edit column');
  }
  await other.getByLabel('Name').fill('Next');
  await button(other, 'Save').click();
  await expect(other.getByRole('dialog')).toBeHidden();
  await page.getByLabel('limit').fill('7');
  await button(page, 'Save').click();
  await expect(groupOf(page, 'Next')).toContainText('7');
});

test('a list whose refresh fails is read again', async ({ page, ana, project }) => {
  await makeTask(ana, project);
  await page.goto(project.path);
  await expect(titlesOf(page)).toHaveText(['Dig']);
  const refresh = await hold(page, 'Tasks');
  refresh.refuse('UNAVAILABLE');
  const refused = page.waitForResponse((reply) => reply.request().postDataJSON()?.operationName === 'Tasks');
  await ana.rest('POST', `/api/projects/${project.id}/quick-add`, { text: 'Row\n'.repeat(40) });
  await refused;
  await page.unrouteAll();
  await expect(titlesOf(page).first()).toHaveText('Row');
});

test('an undo shows among search results', async ({ page, ana, project }) => {
  await makeTask(ana, project);
  await page.goto('/search?q=dig');
  await pick(rowsOf(page), 'Priority', 'High');
  // The refresh that follows the edit itself.
  await page.waitForResponse((reply) => reply.request().postDataJSON()?.operationName === 'Tasks');
  await button(page, 'Undo').click();
  await expect(button(page, 'Priority: Medium')).toBeVisible();
});

test('a held key acts once, and words typed ahead of a dialog or a page are not shortcuts', async ({
  page,
  ana,
  project,
}) => {
  for (const title of ['C', 'B', 'A']) await makeTask(ana, project, { title });
  await page.goto(project.path, { waitUntil: 'networkidle' });
  await untilLive(page);
  await cardOf(page, 'A').focus();
  for (let repeat = 0; repeat < 2; repeat++) await page.keyboard.down('e');
  await page.keyboard.up('e');
  await expect(titlesOf(page)).toHaveText(['B', 'C']);

  // No more code arrives.
  await page.route('**/*.js', () => undefined);
  for (const opener of ['Control+k', 's']) {
    await page.keyboard.press(opener);
    await page.keyboard.type('done');
    await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('done');
    await page.keyboard.press('Escape');
    await expect(cardOf(page, 'B')).toBeFocused();
  }
  await page.keyboard.type('/e');
  await expect(titlesOf(page)).toHaveText(['B', 'C']);
});
