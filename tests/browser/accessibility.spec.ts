import { makeTask, updateTask } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, panelOf, titlesOf } from './support/screen.ts';

const SETUPS = [
  { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { colorScheme: 'dark', viewport: { width: 375, height: 720 }, hasTouch: true },
] as const;

for (const setup of SETUPS) {
  test.describe(`${setup.colorScheme} at ${setup.viewport.width} px`, () => {
    test.use(setup);

    test('the sign-in screens pass axe', async ({ page }) => {
      await page.goto('/register');
      await button(page, 'Create account').click();
      await expect(page.getByRole('alert')).toHaveCount(3);
      await expectAccessible(page);
      await page.getByRole('link', { name: 'Sign in' }).click();
      await expect(button(page, 'Sign in')).toBeVisible();
      await expectAccessible(page);
    });

    test('the board, the other views and the keyboard’s dialogs pass axe', async ({ page, ana, project }) => {
      test.slow();
      await makeTask(ana, project, { assigneeId: ana.id, dueDate: '2099-01-01' });
      await ana.rest('DELETE', `/api/tasks/${(await makeTask(ana, project)).id}`);
      const views = {
        '/my-tasks': 'GAR-1',
        '/search?q=dig': 'GAR-1',
        '/trash': 'is empty',
        [`${project.path}/trash`]: 'Restore',
        [`${project.path}/history`]: 'the project',
        [`${project.path}/board`]: 'GAR-1',
      };
      for (const [path, text] of Object.entries(views)) {
        await page.goto(path);
        await expect(page.getByText(text).filter({ visible: true })).toBeVisible();
        await expectAccessible(page);
      }
      const dialogs = { 'Control+a': 'toolbar', 'Control+k': 'listbox', '?': 'dialog' } as const;
      for (const [key, role] of Object.entries(dialogs)) {
        await page.keyboard.press(key);
        await expect(page.getByRole(role)).toBeVisible();
        await expectAccessible(page);
        await page.keyboard.press('Escape');
        await expect(page.getByRole(role)).toBeHidden();
      }
    });

    test('the project screens pass axe', async ({ page, ana, project }) => {
      const task = await makeTask(ana, project, {
        description: 'See [this](https://example.com)',
        assigneeId: ana.id,
      });
      await updateTask(ana, task, { dueDate: '2020-01-01' });
      await page.goto('/project');
      await expect(page.getByText('0 of 1 done')).toBeVisible();
      await expectAccessible(page);

      await page.goto(`${project.path}/overview`);
      await expect(page.getByText('By assignee')).toBeVisible();
      await expectAccessible(page);

      await page.getByRole('link', { name: 'List' }).click();
      await expect(titlesOf(page)).toBeVisible();
      await expectAccessible(page);

      await button(page, 'New task').click();
      await button(page.getByRole('dialog'), 'Due date').click();
      await expect(button(page, 'Tomorrow')).toBeVisible();
      await expectAccessible(page);

      await page.goto(`${project.path}?task=${task.id}`);
      await button(panelOf(page), /^Assignee/).click();
      await expect(page.getByRole('option', { name: 'Unassigned' })).toBeVisible();
      await expectAccessible(page);
    });
  });
}
