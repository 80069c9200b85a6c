import { makeTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, untilHeld, untilSent } from './support/offline.ts';
import { button, expectAccessible, panelOf, rowOf, untilLive } from './support/screen.ts';

test('a task becomes a subtask offline, is duplicated with its parent and detached, and the project is copied', async ({
  page,
  context,
  ana,
  project,
}) => {
  test.slow();
  const shed = await makeTask(ana, project, { title: 'Build the shed' });
  const roof = await makeTask(ana, project, { title: 'Roof' });
  await makeTask(ana, project, { title: 'Felt', parentId: roof.id });
  const panel = panelOf(page);
  async function act(name: string) {
    await button(panel, 'Task actions').click();
    await page.getByRole('option', { name, exact: true }).click();
  }
  const line = await lineOf(context);
  await page.goto(`${project.path}?task=${roof.id}`);
  await untilHeld(page, project);

  await test.step('only a task that makes no circle is offered, also without the server', async () => {
    const choices = page.getByRole('dialog', { name: 'Make GAR-2 a subtask of' }).getByRole('option');
    await act('Make a subtask of…');
    await expect(choices).toHaveText([/Build the shed/]);
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    await line.cut();
    await expect(page.locator('[data-status-bar]')).toBeVisible();
    await act('Make a subtask of…');
    await expect(choices).toHaveText([/Build the shed/]);
    await page.keyboard.type('shed');
    await page.keyboard.press('Enter');
    await expect(panel.getByRole('link', { name: /Build the shed/ })).toBeVisible();
    await line.restore();
    await untilSent(page);
    await untilLive(page);
    expect((await ana.rest('GET', `/api/tasks/${roof.id}`)).body.parent_id).toBe(shed.id);
  });

  await test.step('the copy opens with its subtasks, and one undo takes all of them back', async () => {
    await panel.getByRole('link', { name: /Build the shed/ }).click();
    await expect(panel.getByRole('region', { name: 'Subtasks' })).toContainText('Roof');
    await act('Duplicate with subtasks');
    await expect(panel).toContainText('GAR-4');
    await expect(panel.getByRole('region', { name: 'Subtasks' })).toContainText('Roof');
    await expect(rowOf(page, 'Felt')).toHaveCount(2);
    await button(page, 'Undo').click();
    await expect(rowOf(page, 'Felt')).toHaveCount(1);
  });

  await test.step('a subtask is detached', async () => {
    await page.goto(`${project.path}?task=${roof.id}`);
    await expect(panel.getByRole('link', { name: /Build the shed/ })).toBeVisible();
    await untilLive(page);
    await act('Detach from parent');
    await expect(panel.getByRole('link', { name: /Build the shed/ })).toBeHidden();
    await untilSent(page);
  });

  await test.step('the project is copied from the palette', async () => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type('Duplicate project');
    await page.getByRole('option', { name: 'Duplicate project', exact: true }).click();
    await expect(page.getByRole('dialog').getByLabel('Name')).toHaveValue('Garden (copy)');
    await expectAccessible(page);
    await page.keyboard.type('Orchard');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Orchard', exact: true })).toBeVisible();
    await expect(rowOf(page, 'Felt')).toContainText(/ORC\d*-3/);
    const inSidebar = page.getByRole('navigation').getByRole('link', { name: 'Orchard' });
    await expect(inSidebar).toBeVisible();
    await button(page, 'Undo').click();
    await expect(inSidebar).toBeHidden();
  });
});
