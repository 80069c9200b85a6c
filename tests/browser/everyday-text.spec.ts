import type { Locator } from '@playwright/test';
import { send } from '#harness/board';
import { makeProject, makeTask, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { button, panelOf, pick, titlesOf, untilLive } from './support/screen.ts';

test('a view ignores a deleted label and says so, until an undo brings it back', async ({
  page,
  ana,
  project,
}) => {
  const path = `/projects/${project.id}`;
  const [soil, seeds] = [
    await send(ana, 'POST', `${path}/labels`, { name: 'Soil' }),
    await send(ana, 'POST', `${path}/labels`, { name: 'Seeds' }),
  ];
  await makeTask(ana, project, { title: 'Dig', labelIds: [soil.id] });
  await makeTask(ana, project, { title: 'Sow', labelIds: [seeds.id] });
  await send(ana, 'POST', `${path}/views`, { name: 'Earth', query: `label=${soil.id}` });
  const note = page.getByText('This view filters by a label that was deleted');

  await page.goto(project.path);
  await pick(page, 'Views', 'Earth');
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await untilLive(page);
  const { changeId } = await send(ana, 'DELETE', `/labels/${soil.id}`);
  await expect(titlesOf(page)).toHaveText(['Sow', 'Dig']);
  await expect(note).toBeVisible();
  await expect(button(page, 'Views: Earth')).toBeVisible();

  await send(ana, 'POST', `/changes/${changeId}/undo`);
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await expect(note).toBeHidden();

  await send(ana, 'DELETE', `/labels/${soil.id}`);
  await page.goto(`${project.path}/board?label=${soil.id},${seeds.id}`);
  await expect(note).toBeVisible();
  await expect(page.locator('[data-task]')).toHaveText(['Sow']);
  await button(page, 'Remove from the filters').click();
  await expect(page).toHaveURL(`${project.path}/board?label=${seeds.id}`);
});

test('a filter by someone who has left still shows whom it names', async ({ page, ana, person, project }) => {
  const ben = await person('Ben Gone');
  await makeTask(ana, project, { assigneeId: ben.id });
  await setMember(ana, project, ben, 'removed');
  await page.goto(`${project.path}/board?assignee=${ben.id}`);
  await expect(button(page, 'Assignee: Ben Gone')).toBeVisible();
});

const MIXED = 'שלום two עולם four';

/** The words of MIXED as they stand on the screen, from left to right. */
const wordsOnScreen = (locator: Locator) =>
  locator.evaluate((element, text) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.textContent?.includes(text));
    const node = walker.currentNode;
    const leftOf = (word: string) => {
      const start = `${node.textContent}`.indexOf(text) + text.indexOf(word);
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, start + word.length);
      return range.getBoundingClientRect().left;
    };
    return text.split(' ').sort((a, b) => leftOf(a) - leftOf(b));
  }, MIXED);

test("people's text runs in its own direction wherever it is shown or typed", async ({
  page,
  ana,
  person,
}) => {
  const ben = await person('Ben');
  const { id } = await makeProject(ben, { name: MIXED });
  const label = await send(ben, 'POST', `/projects/${id}/labels`, { name: MIXED });
  const dates = { startDate: '2030-03-11', dueDate: '2030-03-22' };
  const task = await makeTask(
    ben,
    { id },
    { title: MIXED, assigneeId: ana.id, labelIds: [label.id], ...dates },
  );

  await page.setViewportSize({ width: 1600, height: 800 });
  for (const [path, count] of [
    ['/inbox', 3],
    [`/project/${id}/board`, 4],
    [`/project/${id}/calendar?date=2030-03-12`, 3],
    [`/project/${id}/timeline?date=2030-03-12`, 5],
    [`/project/${id}/history`, 4],
    [`/project/${id}`, 4],
  ] as const) {
    await page.goto(path);
    const places = page.getByText(MIXED);
    await expect(places, path).toHaveCount(count);
    for (const place of await places.all())
      expect(await wordsOnScreen(place), path).toEqual(MIXED.split(' ').reverse());
  }

  await page.locator(`[data-task="${task.id}"]`).click();
  await page.getByRole('searchbox').fill(MIXED);
  for (const field of [page.getByRole('searchbox'), panelOf(page).getByLabel('Title')])
    await expect(field).toHaveCSS('direction', 'rtl');
});

for (const { locale, languages, firstDay, shown, thousand } of [
  { locale: 'fr-FR', languages: ['fr-FR'], firstDay: 25, shown: '12 Mar 2030', thousand: /1\s000/ },
  {
    locale: 'ar-EG',
    languages: ['ar-EG', 'en-US', 'en'],
    firstDay: 23,
    shown: '12 Mar 2030',
    thousand: '1,000',
  },
  { locale: 'ja-JP', languages: ['ja-JP'], firstDay: 24, shown: 'Mar 12, 2030', thousand: '1,000' },
]) {
  test.describe(`a browser set to ${languages.join(', ')}`, () => {
    test.use({ locale });

    test("gets English words, with its region's weeks, dates and numbers", async ({ page, ana, project }) => {
      await page.addInitScript(
        (value) => Object.defineProperty(navigator, 'languages', { value }),
        languages,
      );
      const task = await makeTask(ana, project, { dueDate: '2030-03-12' });
      await page.goto(`${project.path}/calendar?date=2030-03-12&task=${task.id}`);

      const day = `2030-02-${firstDay}`;
      await expect(page.locator('[data-day]').first()).toHaveAttribute('data-day', day);
      await button(panelOf(page), /^Due date/)
        .getByText(shown)
        .click();
      await expect(page.getByRole('dialog').locator('[data-value]').first()).toHaveAttribute(
        'data-value',
        day,
      );

      const [todo] = (await send(ana, 'GET', `/projects/${project.id}/columns`)).columns;
      await send(ana, 'PATCH', `/columns/${todo.id}`, { wip_limit: 1000 });
      await page.goto(`${project.path}/board`);
      await expect(page.getByText(thousand)).toBeVisible();
    });
  });
}
