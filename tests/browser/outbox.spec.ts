import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { makeTask, setMember, updateTask } from '#harness/makers';
import { PASSWORD } from '#harness/people';
import { chromiumOptions, PLAIN_HOST } from './support/chromium.ts';
import { expect, signIn, test } from './support/fixtures.ts';
import { startGateway } from './support/gateway.ts';
import {
  lineOf,
  openOutbox,
  outboxOf,
  statusBarOf,
  storedIn,
  untilHeld,
  untilSent,
} from './support/offline.ts';
import {
  addComment,
  addTask,
  button,
  cardOf,
  cardsOf,
  drag,
  editDescription,
  expectAccessible,
  groupOf,
  panelOf,
  pick,
  rowOf,
  titlesOf,
} from './support/screen.ts';

const read = async (person, { id }) => (await person.rest('GET', `/api/tasks/${id}`)).body;
const tasksOf = async (person, { id }) => (await person.rest('GET', `/api/projects/${id}/tasks`)).body.tasks;

async function historyOf(person, { id }) {
  const query =
    'query ($id: ID!) { project(id: $id) { history(first: 100) { nodes { type subjectName } } } }';
  const { nodes } = (await person.gql(query, { id })).project.history;
  return nodes
    .map(({ type, subjectName }) => (type.startsWith('comment') ? type : `${type} ${subjectName}`))
    .reverse();
}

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
    await cardOf(page, 'Dig').click();
    await panelOf(page).getByRole('checkbox', { name: 'Beans' }).check();
    await cardOf(page, 'Weed').click();
    await pick(page, 'Task actions', 'Delete task');
    await page.getByRole('link', { name: 'Trash', exact: true }).click();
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
  const reconnect = () => ((line.loses = () => undefined), line.restore(), untilSent(page));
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
  line.restore();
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
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('Mind the nettles');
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
  await page.clock.setFixedTime('2026-01-05T12:00:00-08:00');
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
  line.restore();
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
  line.restore();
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

async function signInAs(page: Page, { email }) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(button(page, /^Account: ./)).toBeVisible();
}

test('an ended sign-in keeps the outbox for that person, and a sign-out erases it', async ({
  page,
  context,
  ana,
  person,
  project,
}) => {
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'editor');
  await makeTask(ana, project);
  const line = await lineOf(context);
  await page.goto(project.path);
  await untilHeld(page, project);
  await line.cut();
  await addTask(page, 'Sow');
  await ana.rest('POST', '/api/auth/logout');
  line.restore();
  await expect(button(page, 'Sign in')).toBeVisible();
  await expect.poll(() => storedIn(page, 'snapshot')).not.toContain('Dig');

  await signInAs(page, ben);
  await untilHeld(page, project);
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await pick(page, 'Account', 'Sign out');
  await signInAs(page, ana);
  await expect.poll(() => tasksOf(ben, project)).toMatchObject([{ title: 'Sow', creator_id: ana.id }, {}]);

  // A token that the server no longer takes, as after its 24 hours.
  await page.evaluate(() =>
    localStorage.setItem('taskflow.token', `${localStorage.getItem('taskflow.token')}x`),
  );
  await page.reload();
  await addTask(page, 'Reap');
  await expect(rowOf(page, 'Reap')).toContainText('GAR-3');

  line.loses = (operation) => (operation === 'CreateTasks' ? 'request' : undefined);
  await addTask(page, 'Mulch');
  await pick(page, 'Account', 'Sign out');
  await expect(page.getByRole('dialog')).toContainText('One change has not reached the server.');
  await button(page, 'Erase and sign out').click();
  await expect(button(page, 'Sign in')).toBeVisible();
  await expect.poll(() => page.evaluate(() => indexedDB.databases())).toEqual([]);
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

  await cardOf(page, 'Dig').press('Delete');
  await button(page, 'Undo').click();
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await button(page, 'Redo').click();
  await expect(titlesOf(page)).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Not undone. This needs the server')).toBeVisible();

  await page.getByRole('main').getByRole('link', { name: 'Settings' }).click();
  await button(page, 'Invite by link').click();
  await button(page, 'Create invitation').click();
  await expect(page.getByRole('dialog')).toContainText('This needs the server, which cannot be reached.');
  await page.keyboard.press('Escape');

  line.restore();
  await expect(statusBarOf(page)).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await read(ana, task)).priority).toBe('medium');
  expect((await historyOf(ana, project)).join()).not.toContain('deleted');
});

test('a change that another version of the app stored is sent as it was', async ({ page, ana, project }) => {
  const task = await makeTask(ana, project);
  await page.goto(project.path);
  await untilHeld(page, project);
  const entryOf = (kind: string, detail: object, input: string) => ({
    id: kind,
    key: `${task.id} ${kind}`,
    kind,
    detail,
    label: 'Updated GAR-1',
    taskIds: [task.id],
    madeAt: '2026-12-24T10:00:00.000Z',
    request: {
      query: `mutation Old($id: ID!) { taskUpdate(id: $id, input: ${input}) { changeId task { id } } }`,
      operationName: 'Old',
      variables: { id: task.id },
    },
  });
  await page.evaluate(
    async ([name, entries]) => {
      const opening = indexedDB.open(name);
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction('outbox', 'readwrite');
      transaction.objectStore('outbox').put(entries, 'entries');
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    [
      `taskflow / ${ana.id}`,
      [
        entryOf('task.update', { priority: 'HIGH' }, '{ priority: HIGH }'),
        entryOf('unknown', {}, '{ title: "Sow" }'),
      ],
    ] as const,
  );
  await page.reload();
  await expect(button(rowOf(page, 'Sow'), 'Priority: High')).toBeVisible();
  await expect.poll(() => storedIn(page, 'outbox')).toBe('[[]]');
});

test('where storage is forbidden, the app works and says that it cannot keep changes', async ({
  page,
  context,
  ana,
  project,
}) => {
  await page.addInitScript(() => {
    const forbid = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get: forbid });
    IDBFactory.prototype.open = forbid;
    LockManager.prototype.request = async () => forbid();
  });
  const line = await lineOf(context);
  await page.goto(project.path);
  await signInAs(page, ana);
  await expect(statusBarOf(page)).toContainText('This browser cannot keep changes');
  await addTask(page, 'Sow');
  await expect(rowOf(page, 'Sow')).toContainText('GAR-1');

  await line.cut();
  await addTask(page, 'Reap');
  await expect(statusBarOf(page)).toContainText(/Leave this tab open.\s*1 change waiting/);
  line.restore();
  await expect(rowOf(page, 'Reap')).toContainText('GAR-2');
});

test('when storage is full, changes go on, and are kept again once there is room', async ({
  page,
  context,
  site,
  project,
}) => {
  const line = await lineOf(context);
  const cdp = await context.newCDPSession(page);
  await cdp.send('Storage.overrideQuotaForOrigin', { origin: site.url, quotaSize: 1 });
  await page.goto(project.path);
  await addTask(page, 'Sow');
  await expect(rowOf(page, 'Sow')).toContainText('GAR-1');
  await expect(statusBarOf(page)).toContainText('This browser cannot keep changes');

  await line.cut();
  await addTask(page, 'Reap');
  await cdp.send('Storage.overrideQuotaForOrigin', { origin: site.url });
  await addTask(page, 'Mulch');
  await expect(statusBarOf(page)).not.toContainText('cannot keep');
  await page.reload();
  line.restore();
  await expect(rowOf(page, 'Mulch')).toContainText('GAR-3');
});
