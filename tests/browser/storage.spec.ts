import { type Page } from '@playwright/test';
import { makeTask, setMember } from '#harness/makers';
import { PASSWORD } from '#harness/people';
import { expect, test } from './support/fixtures.ts';
import { lineOf, statusBarOf, storedIn, untilHeld } from './support/offline.ts';
import { addTask, button, linesOf, pick, rowOf, titlesOf } from './support/screen.ts';
import { tasksOf } from './support/server-state.ts';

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
  await line.restore();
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

  await line.cut();
  await addTask(page, 'Mulch');
  await pick(page, 'Account', 'Sign out');
  await expect(page.getByRole('dialog')).toContainText('One change has not reached the server.');
  await button(page, 'Erase and sign out').click();
  await expect(button(page, 'Sign in')).toBeVisible();
  await expect.poll(() => page.evaluate(() => indexedDB.databases())).toEqual([]);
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
  await line.restore();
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
  await line.restore();
  await expect(rowOf(page, 'Mulch')).toContainText('GAR-3');
});

test('text that is being typed when the sign-in ends is there after the next', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await page.goto(`${project.path}?task=${task.id}`);
  await button(page, 'Add a description…').click();
  await page.keyboard.type('Two spades');
  await ana.rest('POST', '/api/auth/logout');
  await signInAs(page, ana);
  await expect(linesOf(page.getByRole('textbox', { name: 'Description' }))).toHaveText(['Two spades']);
});
