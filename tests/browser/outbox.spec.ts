import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { makeTask, updateTask } from '#harness/makers';
import { chromiumOptions, PLAIN_HOST } from './support/chromium.ts';
import { expect, signIn, test } from './support/fixtures.ts';
import { startGateway } from './support/gateway.ts';
import { lineOf, statusBarOf, untilHeld, untilSent } from './support/offline.ts';
import {
  addComment,
  addTask,
  button,
  cardOf,
  cardsOf,
  drag,
  groupOf,
  linesOf,
  openPage,
  panelOf,
  pick,
  rowOf,
  titlesOf,
} from './support/screen.ts';
import { historyOf, read, tasksOf } from './support/server-state.ts';

test('what is done offline outlasts the browser, and arrives once and in order', async ({
  site,
  ana,
  project,
  watch,
}) => {
  test.slow();
  await makeTask(ana, project, { description: '- [ ] Beans' });
  await makeTask(ana, project, { title: 'Weed' });
  const before = (await historyOf(ana, project)).length;
  const [gateway, profile] = [await startGateway(site.url), mkdtempSync(join(tmpdir(), 'taskflow-profile-'))];
  async function launch(path = '') {
    const context = await chromium.launchPersistentContext(profile, {
      ...(await chromiumOptions()),
      serviceWorkers: 'allow',
    });
    watch(context);
    await signIn(context, ana);
    const page = await context.newPage();
    await page.goto(gateway.url + project.path + path);
    return page;
  }

  let page = await launch();
  try {
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await untilHeld(page, project);
    gateway.line = 'cut';
    await page.reload();
    await pick(rowOf(page, 'Dig'), 'Status', 'Done');
    for (const title of ['Sow', 'Reap']) await addTask(page, title);
    await expect(rowOf(page, 'Sow')).toContainText('Waiting');

    await cardOf(page, 'Sow').click();
    await addComment(page, 'In the cold frame');
    // The editor's code was first asked for just now.
    await expect(linesOf(page.getByLabel('Write a comment'))).toHaveCount(1);
    await button(panelOf(page), /^Due date/).click();
    await button(page, 'Tomorrow').click();
    await button(panelOf(page), /^Labels/).click();
    await page.keyboard.type('Seeds');
    await page.getByRole('option', { name: /Seeds/ }).click();
    await page.keyboard.press('Escape');
    await button(page, 'Add subtask').click();
    await page.getByLabel('New subtask').fill('Soak');
    await page.keyboard.press('Enter');
    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Attach files').click();
    await (
      await chooser
    ).setFiles({ name: 'Plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Rows of six') });
    await expect(page.getByRole('list', { name: 'Attachments' })).toContainText(/Plan\.txt\s*Waiting/);
    await button(page, 'Done 1').click();
    await cardOf(page, 'Dig').click();
    await panelOf(page).getByRole('checkbox', { name: 'Beans' }).check();
    await cardOf(page, 'Weed').click();
    await pick(page, 'Task actions', 'Delete task');
    await openPage(page, 'Trash');
    await button(page, /^Restore/).click();
    await page.getByRole('link', { name: 'Board' }).click();
    await drag(cardOf(page, 'Reap'), groupOf(page, 'In progress'));
    await expect(statusBarOf(page)).toContainText('13 changes waiting');
    await page.context().close();

    page = await launch('/board');
    await expect(cardsOf(page, 'To do')).toHaveText(['Soak', 'Sow', 'Weed']);
    await expect(cardsOf(page, 'In progress')).toHaveText(['Reap']);
    await expect(cardsOf(page, 'Done')).toHaveText(['Dig']);
    await cardOf(page, 'Reap').click();
    await addComment(page, 'Just before the crash');
    const crashed = new Promise((resolve) => page.context().on('close', resolve));
    (await page.context().newCDPSession(page)).send('Browser.crash').catch(() => undefined);
    await crashed;
    expect(await historyOf(ana, project)).toHaveLength(before);

    gateway.line = 'up';
    page = await launch();
    await untilSent(page);
    const history = (await historyOf(ana, project)).slice(before);
    // Files go beside the edits of other tasks.
    expect(history.filter((line) => !line.startsWith('attachment'))).toEqual([
      'task.updated Dig',
      'task.created Sow',
      'task.created Reap',
      'comment.created',
      'task.updated Sow',
      'label.created Seeds',
      'task.updated Sow',
      'task.created Soak',
      'task.updated Dig',
      'task.deleted Weed',
      'task.restored Weed',
      'task.moved Reap',
      'comment.created',
    ]);
    const tasks = Object.fromEntries((await tasksOf(ana, project)).map((task) => [task.title, task]));
    expect(tasks).toMatchObject({
      Dig: { status: 'done', description: '- [x] Beans' },
      Reap: { status: 'in_progress' },
      Soak: { parent_id: tasks.Sow.id },
    });
    const { attachments } = (await ana.rest('GET', `/api/tasks/${tasks.Sow.id}/attachments`)).body;
    expect(attachments).toHaveLength(1);
    expect((await ana.rest('GET', `/api/attachments/${attachments[0].id}/content`)).text).toBe('Rows of six');
    await expect(rowOf(page, 'Sow')).toContainText(/GAR-3.*Seeds.*Due /s);
  } finally {
    await page.context().close();
    gateway.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
});

test('a request that is repeated after a lost reply changes nothing more, and succeeds', async ({
  page,
  context,
  ana,
  project,
}) => {
  const [dig, weed] = [await makeTask(ana, project), await makeTask(ana, project, { title: 'Weed' })];
  const line = await lineOf(context);
  const loseReplyOf = (name: string) =>
    (line.loses = (operation) => (operation === name ? ((line.isCut = true), 'reply') : undefined));
  const reconnect = () => ((line.loses = () => undefined), line.restore().then(() => untilSent(page)));
  await page.goto(project.path);

  loseReplyOf('UpdateTask');
  await pick(rowOf(page, 'Dig'), 'Status', 'Done');
  await expect.poll(async () => (await read(ana, dig)).status).toBe('done');
  // Back to what the edit started from, so that only its key can tell.
  await updateTask(ana, dig, { status: 'TODO' });
  await reconnect();
  expect((await read(ana, dig)).status).toBe('todo');
  await expect(button(rowOf(page, 'Dig'), 'Status: To do')).toBeVisible();

  loseReplyOf('DeleteTasks');
  await cardOf(page, 'Weed').press('Delete');
  await expect.poll(async () => (await read(ana, weed)).id).toBeUndefined();
  await reconnect();
  await expect(statusBarOf(page)).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect(titlesOf(page)).toHaveText(['Weed', 'Dig']);
});

test('on plain HTTP, two tabs share what waits, and it arrives once', async ({
  page,
  context,
  site,
  ana,
  project,
}) => {
  const line = await lineOf(context);
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) await tab.goto(site.url.replace('127.0.0.1', PLAIN_HOST) + project.path);
  expect(await page.evaluate('"locks" in navigator')).toBe(false);
  await untilHeld(page, project);

  await line.cut();
  await addTask(tabs[0], 'Sow');
  await pick(rowOf(tabs[1], 'Sow'), 'Priority', 'High');
  await pick(rowOf(tabs[0], 'Sow'), 'Priority: High', 'Low');
  await addTask(tabs[1], 'Reap');
  await expect(statusBarOf(tabs[0])).toContainText('4 changes waiting');
  await line.restore();
  for (const tab of tabs) {
    await expect(rowOf(tab, 'Reap')).toContainText('GAR-2');
    await expect(button(rowOf(tab, 'Sow'), 'Priority: Low')).toBeVisible();
    await expect(statusBarOf(tab)).toBeHidden();
  }
  expect((await historyOf(ana, project)).slice(1)).toEqual([
    'task.created Sow',
    'task.updated Sow',
    'task.updated Sow',
    'task.created Reap',
  ]);
});

test('offline, undo takes back what waits, and what needs the server says so', async ({
  page,
  context,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  const line = await lineOf(context);
  await page.goto(project.path);
  await untilHeld(page, project);
  await pick(rowOf(page, 'Dig'), 'Priority', 'High');
  await untilSent(page);
  await line.cut();
  await expect(statusBarOf(page)).toContainText('Offline.');

  await cardOf(page, 'Dig').click();
  await addComment(page, 'Second thoughts');
  await button(page, 'Undo').click();
  await expect(panelOf(page)).not.toContainText('Second thoughts');
  await button(panelOf(page), 'Close').click();

  await cardOf(page, 'Dig').press('Delete');
  await button(page, 'Undo').click();
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await button(page, 'Redo').click();
  await expect(titlesOf(page)).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Not undone. This needs the server')).toBeVisible();

  await openPage(page, 'Settings');
  await button(page, 'Invite by link').click();
  await button(page, 'Create invitation').click();
  await expect(page.getByRole('dialog')).toContainText('This needs the server, which cannot be reached.');
  await page.keyboard.press('Escape');

  await line.restore();
  await expect(statusBarOf(page)).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await read(ana, task)).priority).toBe('medium');
  expect((await historyOf(ana, project)).join()).not.toContain('deleted');
});

test('an upload that stalls is started again', async ({ page, ana, project }) => {
  const task = await makeTask(ana, project);
  await page.clock.install();
  await page.goto(`${project.path}?task=${task.id}`);
  const stalled = new Promise((resolve) => void page.route('**/attachments?*', resolve, { times: 1 }));
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Attach files').click();
  await (await chooser).setFiles({ name: 'Plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Rows') });
  await stalled;
  await page.clock.fastForward(61_000);
  await expect(page.getByRole('list', { name: 'Attachments' })).toContainText(/Plan\.txt\s*1 kB/);
});
