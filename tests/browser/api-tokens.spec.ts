import { Client } from '#harness/client';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, pick } from './support/screen.ts';

test('a token is made, shown once, used and revoked', async ({ page, site, ana }) => {
  await page.goto('/settings/tokens');
  await button(page, 'New token').click();
  await page.getByLabel('Name').fill('Weekly report');
  await pick(page.getByRole('dialog'), 'Expires', 'Never');
  await button(page, 'Create token').click();
  await expect(page.getByRole('textbox', { name: 'Token' })).toBeFocused();
  const script = new Client(site.url, await page.getByRole('textbox', { name: 'Token' }).inputValue());
  expect((await script.rest('GET', '/api/auth/me')).body.user.id).toBe(ana.id);
  expect((await script.rest('POST', '/api/projects', { name: 'Shed' })).status).toBe(403);

  await page.reload();
  await expect(page.getByRole('listitem')).toContainText(
    /Weekly report\s*Read-only\s*Last used .* · Never expires/,
  );
  await expectAccessible(page);
  await button(page, 'Revoke “Weekly report”').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await expect(page.getByText('No tokens yet')).toBeVisible();
  expect((await script.rest('GET', '/api/auth/me')).status).toBe(401);
});
