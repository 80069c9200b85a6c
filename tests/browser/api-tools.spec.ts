import { expect, test } from './support/fixtures.ts';

test('the playground runs a query as the person who is signed in', async ({ page, ana }) => {
  await page.goto('/graphql');
  await page.getByRole('button', { name: /Execute query/ }).click();
  await expect(page.getByRole('region', { name: 'Result Window' })).toContainText(ana.name);
});

test('the API docs call the server', async ({ page }) => {
  await page.goto('/api/docs');
  await page.getByPlaceholder('Filter by tag').fill('Service');
  await page.getByText('Check that the server can reach its database').click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await expect(page.locator('.live-responses-table')).toContainText('"ok": true');
});
