import { makeTask, updateTask } from '../harness/makers.ts';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, panelOf, titlesOf } from './support/screen.ts';

const SETUPS = [
  { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { colorScheme: 'dark', viewport: { width: 375, height: 720 }, hasTouch: true },
] as const;

for (const setup of SETUPS) {
  test.describe(`${setup.colorScheme} at ${setup.viewport.width} px`, () => {
    test.use({ ...setup, contextOptions: { reducedMotion: 'reduce' } });

    test('the sign-in screens pass axe', async ({ page }) => {
      await page.goto('/register');
      await button(page, 'Create account').click();
      await expect(page.getByRole('alert')).toHaveCount(3);
      await expectAccessible(page);
      await page.getByRole('link', { name: 'Sign in' }).click();
      await expect(button(page, 'Sign in')).toBeVisible();
      await expectAccessible(page);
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
