import { Webhook as Verifier } from 'standardwebhooks';
import { startReceiver } from '#harness/receiver';
import { test as base, expect } from './support/fixtures.ts';
import { button, expectAccessible, openPage, pick } from './support/screen.ts';

const test = base.extend<{ receiver: Awaited<ReturnType<typeof startReceiver>> }>({
  async receiver({ site: _ }, use) {
    const receiver = await startReceiver();
    await use(receiver);
    await receiver.stop();
  },
});

test('a webhook is made, tested, sent again, stopped, taken over and deleted', async ({
  page,
  ana,
  project,
  person,
  pageOf,
  receiver,
}) => {
  const dialog = page.getByRole('dialog');
  await page.goto(`${project.path}/settings`);
  await button(page, 'New webhook').click();
  await dialog.getByLabel('Name').fill('Team chat');
  await dialog.getByLabel('URL').fill('chat');
  await dialog.getByLabel('Only some').check();
  await button(dialog, 'Create webhook').click();
  await expect(dialog.getByRole('alert')).toHaveText([/starts with https/, 'Choose at least one event.']);
  await dialog.getByLabel('URL').fill(receiver.url);
  await dialog.getByLabel('task.created').check();
  await expectAccessible(page);
  await button(dialog, 'Create webhook').click();
  const secret = await page.getByRole('textbox', { name: 'Signing secret' }).inputValue();
  await button(dialog, 'Done').click();

  receiver.answer = (response) => response.writeHead(500).end('<b>not yet</b>');
  await button(page, 'Send test').click();
  await button(dialog, /Failed: the receiver answered 500/).click();
  await expect(dialog.getByText('<b>not yet</b>')).toBeVisible();
  receiver.answer = (response) => response.end();
  await button(dialog, 'Send again').click();
  await expect(dialog.getByRole('listitem')).toHaveText([/Delivered/, /Failed/]);
  await expectAccessible(page);
  const { body, headers } = receiver.received[1];
  expect(new Verifier(secret).verify(body, headers)).toMatchObject({ type: 'webhook.test' });
  await button(dialog, 'Close').click();

  await pick(page, 'More for “Team chat”', 'Replace secret');
  await button(dialog, 'Replace secret').click();
  await expect(page.getByRole('textbox', { name: 'Signing secret' })).not.toHaveValue(secret);
  await button(dialog, 'Done').click();

  const ben = await person('Ben Okafor');
  await ana.rest('PATCH', `/api/projects/${project.id}`, { owner_id: ben.id });
  const bens = await pageOf(ben);
  const section = bens.getByRole('region', { name: 'Webhooks' });
  await bens.goto(`${project.path}/settings`);
  await expect(section).toContainText('Stopped, because Ana Ortiz no longer administers this project.');
  await expectAccessible(bens);
  await button(section, 'Take over').click();
  await button(bens.getByRole('dialog'), 'Take over').click();
  await expect(button(section, 'Send test')).toBeVisible();

  await pick(section, 'More for “Team chat”', 'Edit');
  await bens.getByRole('dialog').getByLabel('All events').check();
  await button(bens.getByRole('dialog'), 'Save').click();
  await pick(section, 'More for “Team chat”', 'Pause');
  await expect(section.getByRole('listitem')).toContainText(/Paused.*All events/);
  await pick(section, 'More for “Team chat”', 'Delete');
  await button(bens.getByRole('dialog'), 'Delete').click();
  await expect(section).toContainText('No webhooks yet');
  await openPage(bens, 'History');
  await expect(bens.getByText('Ben Okafor took over the webhook “Team chat”')).toBeVisible();
});

test('a webhook whose receiver is gone says so, and can be resumed', async ({
  page,
  ana,
  project,
  receiver,
}) => {
  const fields = { name: 'Team chat', url: receiver.url, event_types: ['task.created'] };
  await ana.rest('POST', `/api/projects/${project.id}/webhooks`, fields);
  receiver.answer = (response) => response.writeHead(410).end();
  await page.goto(`${project.path}/settings`);
  await button(page, 'Send test').click();
  await expect(page.getByRole('dialog')).toContainText('the receiver answered 410');
  await button(page.getByRole('dialog'), 'Close').click();

  const section = page.getByRole('region', { name: 'Webhooks' });
  await expect(section).toContainText(/Paused.*Switched off, because 127.0.0.1:\d+ answered/);
  await button(section, 'Resume').click();
  await expect(section).not.toContainText(/Paused|Switched off/);
});
