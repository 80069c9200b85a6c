import { readFile } from 'node:fs/promises';
import { makeAttachment, PIXEL } from '#harness/files';
import { makeTask, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, panelOf, untilLive } from './support/screen.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" onload="localStorage.ran = 1"/>';

const filesOf = (page) => panelOf(page).getByRole('list', { name: 'Attachments' }).getByRole('listitem');

const carrying = (page, name, type, text) =>
  page.evaluateHandle(
    ([name, type, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], name, { type }));
      return data;
    },
    [name, type, text],
  );

async function choose(page, files) {
  const chooser = page.waitForEvent('filechooser');
  await button(panelOf(page), 'Attach files').click();
  await (await chooser).setFiles(files);
}

test('files are picked, dropped and pasted, seen by others, previewed, saved and deleted', async ({
  page,
  ana,
  project,
  person,
  pageOf,
}) => {
  const [task, ben] = [await makeTask(ana, project), await person('Ben Okafor')];
  await setMember(ana, project, ben, 'viewer');
  const bens = await pageOf(ben);
  await bens.addInitScript(() => {
    const create = URL.createObjectURL;
    window.blobTypes = [];
    URL.createObjectURL = (blob) => (window.blobTypes.push(blob.type), create(blob));
  });
  for (const each of [page, bens]) await each.goto(`${project.path}?task=${task.id}`);
  await untilLive(bens);

  await choose(page, { name: 'The "plan".png', mimeType: 'image/png', buffer: PIXEL });
  const dataTransfer = await carrying(page, 'logo.svg', 'image/svg+xml', SVG);
  await panelOf(page).dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText(/^Drop to attach/)).toBeVisible();
  await panelOf(page).dispatchEvent('drop', { dataTransfer });
  await panelOf(page).evaluate(
    (panel, clipboardData) =>
      panel.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true })),
    await carrying(page, 'page.html', 'text/html', '<script>localStorage.ran = 1</script>'),
  );
  const all = [/The "plan"\.png/, /logo\.svg/, /page\.html/];
  await expect(filesOf(bens)).toHaveText(all);
  await expect(panelOf(bens).getByText('Ana Ortiz attached “logo.svg”')).toBeVisible();
  await expect(button(bens, /^(Attach files|Delete “)/)).toHaveCount(0);

  await expect(filesOf(bens).locator('img')).toHaveJSProperty('naturalWidth', 1);
  await button(bens, 'The "plan".png').click();
  await expect(bens.getByRole('dialog').getByRole('img')).toHaveJSProperty('naturalWidth', 1);
  await expectAccessible(bens);
  await bens.keyboard.press('Escape');
  const saving = bens.waitForEvent('download');
  await button(bens, 'logo.svg').click();
  const saved = await saving;
  expect([saved.suggestedFilename(), await readFile(await saved.path(), 'utf8')]).toEqual(['logo.svg', SVG]);
  expect(await bens.evaluate(() => window.blobTypes)).toEqual([
    'image/png',
    'image/png',
    'application/octet-stream',
  ]);

  await expectAccessible(page);
  await button(page, 'Delete “logo.svg”').click();
  await expect(filesOf(bens)).toHaveCount(2);
  await button(page, 'Undo').click();
  for (const each of [page, bens]) await expect(filesOf(each)).toHaveText(all);
});

test('an upload shows its progress, one that is cut off is sent again, and one too large says so', async ({
  page,
  ana,
  project,
}) => {
  const task = await makeTask(ana, project);
  await makeAttachment(ana, task);
  await page.goto(`${project.path}?task=${task.id}`);
  const sent = new Promise((resolve) => void page.route('**/attachments?*', resolve, { times: 1 }));
  await choose(page, { name: 'Quote.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') });
  await expect(page.getByRole('progressbar', { name: 'Quote.pdf' })).toBeVisible();
  await (await sent).abort();
  await expect(filesOf(page)).toHaveText([/Notes\.txt/, /Quote\.pdf\s*1 kB/]);

  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(25 * 1024 * 1024 + 1)], 'Film.mov'));
    return data;
  });
  await panelOf(page).dispatchEvent('drop', { dataTransfer });
  await expect(filesOf(page).last()).toHaveText(/Film\.mov\s*A file can be at most 25 MiB\./);
});
