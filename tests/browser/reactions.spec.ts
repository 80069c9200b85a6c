import { makeTask, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { lineOf, untilSent } from './support/offline.ts';
import { button, expectAccessible, panelOf, untilLive } from './support/screen.ts';

test("reactions and a profile picture reach a teammate's open page", async ({
  page,
  context,
  ana,
  person,
  project,
  pageOf,
}) => {
  test.slow();
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'viewer');
  const task = await makeTask(ana, project);
  await ana.rest('POST', `/api/tasks/${task.id}/comments`, { body: 'The bed is dug.' });
  const line = await lineOf(context);
  const bens = await pageOf(ben);
  for (const each of [page, bens]) {
    await each.goto(`${project.path}?task=${task.id}`);
    await untilLive(each);
  }
  const commentsOn = (each) => panelOf(each).getByRole('list', { name: 'Comments' });
  const chipsOn = (each) => commentsOn(each).getByRole('group', { name: 'Reactions' }).getByRole('button');

  await test.step('a viewer reacts by keyboard', async () => {
    await button(commentsOn(bens), 'React').press('Enter');
    await expect(button(bens, 'Thumbs up')).toBeFocused();
    await expectAccessible(bens);
    await bens.keyboard.press('End');
    await expect(button(bens, 'Looking')).toBeFocused();
    await bens.keyboard.press('Enter');
    await expect(chipsOn(page)).toHaveText([/^1.*Looking: .?Ben Okafor/]);
  });

  await test.step('one that is given offline arrives later, and is undone', async () => {
    await line.cut();
    await chipsOn(page).click();
    await expect(chipsOn(page)).toHaveAttribute('aria-pressed', 'true');
    await expectAccessible(page);
    await line.restore();
    await untilSent(page);
    await expect(chipsOn(bens)).toHaveText([/^2.*Ben Okafor.* and .?Ana Ortiz/]);
    await page.keyboard.press('Control+z');
    for (const each of [page, bens]) await expect(chipsOn(each)).toHaveText([/^1/]);
  });

  await test.step('a picture is cut to a small square, and can be removed and brought back', async () => {
    async function choose(buffer: Buffer) {
      const chooser = page.waitForEvent('filechooser');
      await button(page, 'Upload picture').click();
      await (await chooser).setFiles({ name: 'me.png', mimeType: 'image/png', buffer });
    }
    const picture = commentsOn(bens).locator('img');
    const size = () =>
      picture.evaluate((image: HTMLImageElement) => [image.naturalWidth, image.naturalHeight]);
    await page.goto('/settings/profile');
    await choose(Buffer.from('Not a picture'));
    await expect(page.getByRole('alert')).toContainText('could not be read as an image');
    await choose(await page.screenshot());
    await expect.poll(size).toEqual([256, 256]);
    await expectAccessible(page);

    await button(page, 'Remove').click();
    await expect(picture).toBeHidden();
    await expect(page.getByText('Removed your picture')).toBeVisible();
    await button(page, 'Undo').click();
    await expect.poll(size).toEqual([256, 256]);

    await bens.route('**/api/pictures/*', (route) => route.abort());
    await bens.reload();
    await expect(commentsOn(bens).locator('[data-initials=AO]')).toBeVisible();
  });
});
