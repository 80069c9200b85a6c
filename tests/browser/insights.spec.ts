import { makeTask, updateTask } from '#harness/makers';
import { completedDaily, importPast } from '#harness/past';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, openPage, panelOf, pick, untilLive } from './support/screen.ts';

const DAY = 86_400_000;
const cardOf = (page, name) => page.getByRole('region', { name, exact: true });
const lastRowOf = (page, name) => page.getByRole('table', { name }).getByRole('row').last().getByRole('cell');

test('the charts and the forecast show a history, follow filters and changes, and fit a phone', async ({
  page,
  ana,
}) => {
  // Noon UTC falls on the same day in Los Angeles, whatever the season.
  const today = new Date().toLocaleDateString('en-CA', { timeZone: 'America/Los_Angeles' });
  const inDays = (count) => new Date(Date.parse(today) + count * DAY).toISOString().slice(0, 10);
  const project = await importPast(ana, [
    ...completedDaily(Date.parse(`${today}T12:00:00Z`), 28),
    {
      title: 'Fix the fence',
      status: 'in_progress',
      created_at: new Date(Date.now() - 4.5 * DAY).toISOString(),
    },
    { priority: 'high', due_date: '2020-01-01' },
    {},
  ]);
  const forecast = cardOf(page, 'Forecast');
  const likelyDate = forecast.locator('time').nth(1);

  await page.goto(`/project/${project.id}`);
  await openPage(page, 'Insights');
  await expect(likelyDate).toHaveAttribute('datetime', inDays(3));
  await expect(forecast).toContainText(
    'no tasks are added, and that the pace of the last 4 weeks (28 done) holds',
  );
  await expect(lastRowOf(page, 'Burn-up')).toHaveText(['31', '28']);
  await expect(lastRowOf(page, 'Cumulative flow')).toHaveText(['2', '1', '28']);
  await expect(cardOf(page, 'Weekly throughput')).toContainText('28 done in 12 calendar weeks');
  await expect(cardOf(page, 'Cycle time')).toContainText('85% in 1 day');
  await expect(lastRowOf(page, 'Ageing work in progress')).toHaveText(['5']);
  await expect(lastRowOf(page, 'Load by assignee')).toHaveText(['3', '1']);
  await expectAccessible(page);

  const burnUp = cardOf(page, 'Burn-up');
  await burnUp
    .locator('polyline')
    .first()
    .locator('..')
    .hover({ position: { x: 40, y: 50 } });
  await expect(burnUp.locator('[data-readout]')).toContainText(/All tasks\s*0\s*Done\s*0/);
  await button(burnUp, 'Show as a table').click();
  await expect(burnUp.locator('polyline')).toHaveCount(0);
  await expect(burnUp.getByRole('columnheader', { name: 'All tasks' })).toBeInViewport();

  await pick(page, 'Period', 'Last 4 weeks');
  await expect(page.getByRole('table', { name: 'Weekly throughput' }).getByRole('rowheader')).toHaveCount(4);
  await pick(forecast, 'Priority', 'High');
  await page.keyboard.press('Escape');
  await expect(forecast).toContainText('1 open task matches');
  await expect(likelyDate).toHaveAttribute('datetime', inDays(1));

  await untilLive(page);
  await updateTask(ana, await makeTask(ana, project, { priority: 'HIGH' }), { status: 'IN_PROGRESS' });
  await expect(likelyDate).toHaveAttribute('datetime', inDays(2));
  await expect(lastRowOf(page, 'Cumulative flow')).toHaveText(['2', '2', '28']);

  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 375, height: 720 });
  await page.reload();
  await expect(cardOf(page, 'Weekly throughput')).toContainText('in 4 calendar weeks');
  await expect(likelyDate).toHaveAttribute('datetime', inDays(2));
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Fix the fence' }).click();
  await expect(panelOf(page)).toContainText('in_progress');
});

test('a new project says what it lacks in place of charts and dates', async ({ page, ana, project }) => {
  await page.goto(`${project.path}/insights`);
  await expect(page.getByText('Nothing to chart yet')).toBeVisible();
  await untilLive(page);
  await makeTask(ana, project);
  await expect(cardOf(page, 'Forecast')).toContainText('too little history');
  await expect(cardOf(page, 'Cycle time')).toContainText('No task was completed');
  await expect(page.locator('main time')).toHaveCount(0);
});
