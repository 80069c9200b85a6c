import { makeTask, setMember } from '#harness/makers';
import { expect, test } from './support/fixtures.ts';
import { datesOf, fingerOn, makeDated, PHONE, press, pull } from './support/schedule.ts';
import {
  button,
  cardOf,
  centreOf,
  expectAccessible,
  panelOf,
  pick,
  titlesOf,
  untilLive,
} from './support/screen.ts';

const DAY_PX = 32;
const rowOf = (page, title) =>
  page.getByRole('listitem').filter({ has: page.getByRole('link', { name: title }) });
const gripOf = (page, title, grip = 'bar') => rowOf(page, title).locator(`[data-grip=${grip}]`);

async function dragBy(grip, days) {
  await pull(grip, ({ x, y }) => ({ x: x + days * DAY_PX, y }));
  await grip.page().mouse.up();
}

test('bars are moved and resized by mouse and by keyboard, with undo, while a viewer watches', async ({
  page,
  pageOf,
  person,
  ana,
  project,
}) => {
  const dig = await makeDated(ana, project, 'Dig', '2027-03-10', '2027-03-12', { priority: 'HIGH' });
  const sow = await makeDated(ana, project, 'Sow', null, '2027-03-18');
  const weed = await makeTask(ana, project, { title: 'Weed' });
  await makeDated(ana, project, 'Harvest', null, '2027-09-01');
  await ana.rest('PUT', `/api/tasks/${sow.id}/blockers/${dig.id}`);
  const ben = await person('Ben');
  await setMember(ana, project, ben, 'viewer');
  const viewer = await pageOf(ben);
  for (const each of [viewer, page]) await each.goto(`${project.path}/timeline?date=2027-03-10`);
  await expect(titlesOf(page)).toHaveText(['Dig', 'Sow']);

  // The browser is in Los Angeles, and the server in Auckland.
  await expect(gripOf(page, 'Dig')).toHaveAccessibleName(/^Mar 10\s–\s12, 2027$/);
  const [digBox, sowBox, arrow] = await Promise.all(
    [gripOf(page, 'Dig'), gripOf(page, 'Sow'), page.locator('[data-arrow]')].map((each) =>
      each.evaluate((element) => element.getBoundingClientRect().toJSON()),
    ),
  );
  expect((await centreOf(page.getByText('12', { exact: true }).first())).x).toBeCloseTo(
    digBox.right - DAY_PX / 2,
    0,
  );
  expect([arrow.left, arrow.right]).toEqual([digBox.right, sowBox.left]);
  await untilLive(page);
  await expectAccessible(page);

  await dragBy(gripOf(viewer, 'Dig'), 4);
  await expect(viewer.getByText('Updated')).toHaveCount(0);
  await expect(gripOf(viewer, 'Dig', 'end')).toHaveCount(0);

  await dragBy(gripOf(page, 'Dig'), 2);
  await expect(gripOf(viewer, 'Dig')).toHaveAccessibleName(/^Mar 12\s–\s14, 2027$/);
  await expect(page).not.toHaveURL(/task=/);
  await dragBy(gripOf(page, 'Sow', 'start'), -5);
  await expect(rowOf(viewer, 'Sow')).toContainText('Starts before Dig is due.');
  expect(await datesOf(ana, sow)).toEqual(['2027-03-13', '2027-03-18']);
  await dragBy(gripOf(page, 'Dig', 'end'), -5);
  await expect.poll(() => datesOf(ana, dig)).toEqual(['2027-03-12', '2027-03-12']);
  await press(page, 'Control+z');
  await expect(gripOf(page, 'Dig')).toHaveAccessibleName(/^Mar 12\s–\s14, 2027$/);

  await cardOf(page, 'Dig').focus();
  await press(
    page,
    'Space',
    'ArrowLeft',
    'Escape',
    'Space',
    'ArrowDown',
    'Shift+ArrowRight',
    'Alt+ArrowLeft',
  );
  await expect(page.getByText(/Dig: March 18\s–\s22, 2027\./)).toBeAttached();
  await press(page, 'Enter');
  await expect(titlesOf(page)).toHaveText(['Sow', 'Dig']);
  await expect(cardOf(page, 'Dig')).toBeFocused();
  await expect.poll(() => datesOf(ana, dig)).toEqual(['2027-03-18', '2027-03-22']);

  await button(page, 'No due date').click();
  const { x } = await centreOf(page.getByText('20', { exact: true }).first());
  await page.mouse.click(x, (await centreOf(cardOf(page, 'Weed'))).y);
  await expect.poll(() => datesOf(ana, weed)).toEqual([null, '2027-03-20']);

  await pick(page, 'Scale', 'Months');
  await expect(titlesOf(page)).toHaveText(['Sow', 'Weed', 'Dig', 'Harvest']);
  await pick(page, 'Priority', 'High');
  await expect(titlesOf(page)).toHaveText(['Dig']);
  await press(page, 'Escape');
  await gripOf(page, 'Dig').click();
  await expect(panelOf(page)).toContainText('Mar 22');
});

test('a bar that is partly scrolled away still shows the start of its title', async ({
  page,
  ana,
  project,
}) => {
  const title = 'Dig over the long bed by the wall, and then work the compost in';
  await makeDated(ana, project, title, '2027-03-01', '2027-03-08');
  await page.goto(`${project.path}/timeline?date=2027-03-10`);
  const leftOf = async (locator) => (await locator.boundingBox()).x;
  const bar = gripOf(page, title);
  const titles = await cardOf(page, title).boundingBox();
  await expect.poll(() => leftOf(bar)).toBeLessThan(titles.x + titles.width - DAY_PX);
  await expect.poll(() => leftOf(bar.getByText(title))).toBeGreaterThan(titles.x + titles.width);
});

test.describe('on a phone', () => {
  test.use({ ...PHONE, colorScheme: 'dark' });

  test('a long press takes hold of the end of a bar', async ({ page, ana, project }) => {
    const dig = await makeDated(ana, project, 'Dig', null, '2027-03-12');
    await page.goto(`${project.path}/timeline?date=2027-03-12`);
    const touch = await fingerOn(page);
    await expect(gripOf(page, 'Dig')).toBeInViewport();
    await expectAccessible(page);
    const { x, y } = await centreOf(gripOf(page, 'Dig', 'end'));

    await touch('touchStart', { x, y });
    await expect(rowOf(page, 'Dig').getByText('Mar 12, 2027')).toBeVisible();
    await touch('touchMove', { x: x + 2 * DAY_PX, y });
    await touch('touchEnd');
    await expect.poll(() => datesOf(ana, dig)).toEqual(['2027-03-12', '2027-03-14']);
  });
});
