import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { PIXEL } from '#harness/files';
import { makeTask, setMember, updateTask } from '#harness/makers';
import { packageRoot } from '#platform/paths';
import { expect, test } from './support/fixtures.ts';
import { lineOf, untilHeld, untilSent } from './support/offline.ts';
import { button, cardOf, expectAccessible, linesOf, panelOf, untilLive } from './support/screen.ts';

const descriptionOf = (page: Page) => page.getByRole('textbox', { name: 'Description' });
const commentOf = (page: Page) => page.getByRole('textbox', { name: 'Write a comment' });
const storedOf = (who, { id }) =>
  expect.poll(async () => (await who.rest('GET', `/api/tasks/${id}`)).body.description);

/** Strings are typed, and those in arrays are pressed. */
async function write({ keyboard }: Page, ...steps: (string | string[])[]) {
  for (const step of steps) {
    if (typeof step === 'string') await keyboard.type(step);
    else for (const key of step) await keyboard.press(key);
  }
}

/** The built file that has CodeMirror. */
function editorFile(): string {
  const folder = join(packageRoot, 'dist/client/assets');
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  return `/assets/${scripts.find((name) => readFileSync(join(folder, name), 'utf8').includes('cm-scroller'))}`;
}

/** Holds the editor's code back until the function that it gives is called. */
async function holdEditor(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**${editorFile()}`, (route) => released.then(() => route.fallback()));
  return release;
}

const giveImage = (field: Locator, how: 'paste' | 'drop', name: string) =>
  field.evaluate(
    (target, given) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(given.bytes)], given.name, { type: 'image/png' }));
      const { left: clientX, top: clientY } = target.getBoundingClientRect();
      const init = {
        bubbles: true,
        cancelable: true,
        clipboardData: data,
        dataTransfer: data,
        clientX,
        clientY,
      };
      target.dispatchEvent(new (given.how === 'paste' ? ClipboardEvent : DragEvent)(given.how, init));
    },
    { how, name, bytes: [...PIXEL] },
  );
const expectShown = (scope: Locator, name: string) =>
  expect(scope.getByRole('img', { name })).toHaveJSProperty('naturalWidth', 1);

test('Markdown is typed ahead of the editor’s code, shows its formatting, and is stored byte for byte', async ({
  page,
  ana,
  project,
  person,
}) => {
  const ben = await person('Ben Okafor');
  await setMember(ana, project, ben, 'viewer');
  const task = await makeTask(ana, project);
  const editor = descriptionOf(page);
  const file = editorFile();
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  const release = await holdEditor(page);
  await page.goto(`${project.path}?task=${task.id}`);
  await untilLive(page);

  await test.step('no key is lost while the code loads', async () => {
    await expect(commentOf(page)).toBeVisible();
    expect(requested.filter((url) => url.endsWith(file))).toEqual([]);
    await button(page, 'Add a description…').click();
    await write(page, '# Plan\nDig ', ['Control+b'], 'deep', ['Control+b'], '\n- [ ] Fork\nSpade\n\n');
    expect(requested.filter((url) => url.endsWith(file))).toHaveLength(1);
    release();
    await expect(linesOf(editor)).toHaveText(['Plan', 'Dig deep', 'Fork', 'Spade', '', '']);
    await expect(editor.locator('strong')).toHaveText('deep');
  });

  await test.step('links, boxes, mentions and undo', async () => {
    await write(page, 'See docs', ['Control+Shift+ArrowLeft', 'Control+k'], 'https://example.com', ['End']);
    await expect(linesOf(editor).last()).toHaveText('See [docs](https://example.com)');
    await write(page, ', @be');
    await expect(page.getByRole('option')).toHaveText([/Ben Okafor/]);
    await expectAccessible(page);
    await write(page, ['Escape'], 'n', ['Backspace', 'Backspace', 'Backspace', 'Backspace'], '@o');
    await expect(page.getByRole('option')).toHaveText([/Ana Ortiz/, /Ben Okafor/]);
    await write(page, ['ArrowDown', 'Tab', 'Control+i', 'Control+z']);
    await expect(linesOf(editor).last()).toHaveText('See docs, @BenOkafor');
    await editor.getByRole('checkbox').first().click();
    await page.keyboard.press('Tab');
    await storedOf(ana, task).toBe(
      '# Plan\nDig **deep**\n- [x] Fork\n- [ ] Spade\n\nSee [docs](https://example.com), @BenOkafor ',
    );
    await expect(panelOf(page).locator('.mention')).toHaveText('@Ben Okafor');
    expect((await ben.rest('GET', '/api/notifications')).body.notifications).toMatchObject([
      { reason: 'mentioned' },
    ]);
  });

  const awkward =
    'One  \r\n\ttwo\n\n7. a\r\n7. b\r\n\r\n|a|b|\r|-|:-|\n\nשלום @ben ![x](https://example.com/x.png)\r\n';
  await test.step('only what was edited changes', async () => {
    await updateTask(ana, task, { description: awkward });
    const { version } = (await ana.rest('GET', `/api/tasks/${task.id}`)).body;
    await expect(panelOf(page).locator('.markdown')).toContainText('שלום @Ben Okafor');
    await button(page, 'Edit description').click();
    await expect(linesOf(editor).filter({ hasText: 'שלום' })).toHaveCSS('direction', 'rtl');
    await write(page, ['Control+a', 'Backspace', 'Control+z', 'Escape']);
    await panelOf(page)
      .getByText(/^One/)
      .click({ position: { x: 1, y: 8 } });
    await write(page, 'No. ', ['Control+Enter']);
    await storedOf(ana, task).toBe(`No. ${awkward}`);
    expect((await ana.rest('GET', `/api/tasks/${task.id}`)).body.version).toBe(version + 1);
  });

  await test.step('a long text draws only what is in sight, and one that is too long is kept', async () => {
    const long = '- A **bold** item.\n'.repeat(6000).slice(0, 99_999);
    await updateTask(ana, task, { description: long });
    await expect(panelOf(page).locator('.markdown')).toContainText('A bold item.');
    await button(page, 'Edit description').click();
    await expect(linesOf(editor).last()).toBeInViewport();
    expect(await linesOf(editor).count()).toBeLessThan(300);
    await write(page, 'yz', ['Escape']);
    await expect(panelOf(page).getByRole('alert')).toContainText('Use at most 100000 characters.');
    await editor.press('Backspace');
    await editor.press('Escape');
    await storedOf(ana, task).toBe(`${long}y`);
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true });

  test('an input method, the formatting bar and images work, also offline', async ({
    page,
    context,
    ana,
    project,
  }) => {
    const task = await makeTask(ana, project);
    const line = await lineOf(context);
    const release = await holdEditor(page);
    await page.goto(`${project.path}?task=${task.id}`);
    await untilHeld(page, project);
    const [field, panel] = [commentOf(page), panelOf(page)];
    const cdp = await context.newCDPSession(page);
    const compose = (text: string) =>
      cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    const commit = (text: string) => cdp.send('Input.insertText', { text });

    await test.step('a word that is being composed outlasts the arrival of the code', async () => {
      await field.tap();
      await compose('に');
      release();
      await page.evaluate(`import('${editorFile()}').then(() => undefined)`);
      await compose('にわ');
      await commit('庭');
      await expect(linesOf(field)).toHaveText(['庭']);
      await expect(field).toHaveCSS('font-size', '16px');
      await expect(field).toHaveAttribute('spellcheck', 'true');
    });

    await test.step('composing inside marks and at the start of an item', async () => {
      await button(page, 'Bold').tap();
      for (const text of ['m', 'ま', 'まめ']) await compose(text);
      await field.dispatchEvent('keydown', { key: 'Enter', ctrlKey: true, isComposing: true });
      await commit('豆');
      await button(page, 'Bold').tap();
      await page.keyboard.press('Enter');
      await button(page, 'Checklist').tap();
      for (const text of ['ㅎ', '하', '한']) await compose(text);
      await commit('한');
      await expect(linesOf(field)).toHaveText(['庭豆', '한']);
      await expectAccessible(page);
    });

    await test.step('images show while they wait, and after they have arrived', async () => {
      await line.cut();
      const choosing = page.waitForEvent('filechooser');
      await button(page, 'Add an image').tap();
      await (await choosing).setFiles({ name: 'Bed.png', mimeType: 'image/png', buffer: PIXEL });
      await expectShown(field, 'Bed.png');
      await button(page, 'Comment').tap();
      await expectShown(panel.getByRole('list', { name: 'Comments' }), 'Bed.png');

      await button(page, 'Add a description…').tap();
      await giveImage(descriptionOf(page), 'paste', 'Plan [1].png');
      await expectShown(descriptionOf(page), 'Plan [1].png');
      await giveImage(descriptionOf(page), 'drop', 'Top.png');
      await expectShown(descriptionOf(page), 'Top.png');
      await button(page, 'Done').tap();
      await expect(descriptionOf(page)).toBeHidden();
      await line.restore();
      await untilSent(page);

      const { attachments } = (await ana.rest('GET', `/api/tasks/${task.id}/attachments`)).body;
      const [bed, plan, top] = attachments.map(({ id }) => `(api/attachments/${id}/content)\n`);
      expect(attachments).toHaveLength(3);
      await storedOf(ana, task).toBe(`![Top.png]${top}![Plan \\[1\\].png]${plan}`);
      expect((await ana.rest('GET', `/api/tasks/${task.id}/comments`)).body.comments).toMatchObject([
        { body: `庭**豆**\n- [ ] 한\n![Bed.png]${bed}` },
      ]);
      await page.reload();
      await expectShown(panel.locator('.markdown'), 'Top.png');
      await untilLive(page);
      await ana.rest('DELETE', `/api/attachments/${attachments[2].id}`);
      await expect(panel.locator('.markdown').getByText('Top.png')).toBeVisible();
    });

    await test.step('a new task takes its images along', async () => {
      await button(panel, 'Close').tap();
      await button(page, 'New task').first().tap();
      await page.getByLabel('Title').fill('Sow');
      await descriptionOf(page).tap();
      // It comes with the code that takes images.
      await expect(button(page, 'Add an image')).toBeVisible();
      await giveImage(descriptionOf(page), 'paste', 'Seeds.png');
      await expectShown(descriptionOf(page), 'Seeds.png');
      await page.reload();
      await button(page, 'New task').first().tap();
      await expectShown(descriptionOf(page), 'Seeds.png');
      await expect(button(page, 'Add an image')).toBeVisible();
      await button(page, 'Create task').tap();
      await cardOf(page, 'Sow').tap();
      await expect(button(panel, 'Seeds.png')).toBeVisible();
      await untilSent(page);
      await page.reload();
      await expectShown(panel.locator('.markdown'), 'Seeds.png');
    });
  });
});
