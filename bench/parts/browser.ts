import { gzipSync } from 'node:zlib';
import { type Browser, chromium } from '@playwright/test';
import { range, sumBy } from 'es-toolkit';
import { chromiumOptions } from '../../tests/browser/support/chromium.ts';
import { alternate, type Bench, ratios } from '../bench.ts';
import { BIG_PROJECT, idOf, removeAdditions } from '../dataset.ts';
import { call } from '../load.ts';
import { printRow, spread } from '../report.ts';
import { tokenOf } from '../servers.ts';

/** Counts by due date or label read the project's tasks, so the rows do not wait for them. */
const VIEWS = [
  { name: 'a board', path: '/board', lists: 3 },
  { name: 'a list by column, with its counts,', path: '', isCounted: true },
  { name: 'a list by assignee, with its counts,', path: '?group=assignee', isCounted: true },
  { name: 'a list by due date', path: '?group=due' },
  { name: 'a list by label', path: '?group=label' },
];

/** Opens a page with an empty cache, until it shows tasks in so many `lists`. `scripts` is all that it had asked for by then. */
async function open(
  browser: Browser,
  url: string,
  { lists = 1, isCounted = false } = {},
): Promise<{ ms: number; scripts: string[] }> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
  await page.addInitScript(`
    localStorage.setItem('taskflow.token', '${tokenOf(0)}');
    window.shown = new Promise((resolve) => new MutationObserver(() => {
      const filled = new Set([...document.querySelectorAll('[data-task]')].map((task) => task.closest('[role=list], ul')));
      const hasCounts = [...document.querySelectorAll('section:not([hidden]) h2 button')].every((heading) => heading.querySelector('.tabular-nums'));
      if (filled.size >= ${lists} && (hasCounts || ${!isCounted})) resolve(performance.now());
    }).observe(document, { childList: true, subtree: true }));`);
  const asked: { url: string; at: number }[] = [];
  page.on('requestfinished', (request) => asked.push({ url: request.url(), at: request.timing().startTime }));
  await page.goto(url, { waitUntil: 'networkidle' });
  const [ms, origin] = await page.evaluate<[number, number]>(
    'Promise.all([window.shown, performance.timeOrigin])',
  );
  await page.close();
  return {
    ms,
    scripts: asked
      .filter((each) => each.url.endsWith('.js') && each.at <= origin + ms)
      .map((each) => each.url),
  };
}

async function gzippedKilobytes(urls: string[]): Promise<number> {
  const files = await Promise.all(urls.map(async (url) => (await fetch(url)).arrayBuffer()));
  return sumBy(files, (file) => gzipSync(file).length) / 1000;
}

export async function browser({ db, taskflow, rounds }: Bench): Promise<void> {
  const post = (path: string, body: object): Promise<{ id: string }> =>
    call(taskflow, { user: 0, method: 'POST', path, body });
  const small = await post('/api/projects', { name: 'Small' });
  for (const n of range(100)) {
    await post(`/api/projects/${small.id}/tasks`, {
      title: `review the invoice for checkout ${n}`,
      status: ['todo', 'in_progress', 'done'][n % 3],
    });
  }

  const chrome = await chromium.launch(await chromiumOptions());
  try {
    for (const { name, path, ...shown } of VIEWS) {
      const opening = (id: string) => async (): Promise<number> =>
        (await open(chrome, `${taskflow.url}/project/${id}${path}`, shown)).ms;
      const [bigs, smalls] = await alternate(
        rounds,
        opening(idOf('project', BIG_PROJECT)),
        opening(small.id),
      );
      printRow(
        `Opening ${name} of 100,000 against 100`,
        ratios(bigs, smalls),
        { atMost: 1.5 },
        `${spread(bigs)} ms`,
        `${spread(smalls)} ms`,
      );
    }

    const { scripts } = await open(chrome, `${taskflow.url}/project/${small.id}`);
    printRow(
      'JavaScript for the first project view, in kB gzipped',
      [await gzippedKilobytes(scripts)],
      { atMost: 160 },
      `${scripts.length} ${scripts.length === 1 ? 'file' : 'files'}`,
    );
  } finally {
    await chrome.close();
    await removeAdditions(db);
  }
}
