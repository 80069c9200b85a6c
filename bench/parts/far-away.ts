import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { range } from 'es-toolkit';
import { chromiumOptions } from '../../tests/browser/support/chromium.ts';
import { alternate, type Bench, ratios } from '../bench.ts';
import { removeAdditions } from '../dataset.ts';
import { startSlowLine } from '../latency.ts';
import { call } from '../load.ts';
import { median, printRow, spread } from '../report.ts';
import { tokenOf } from '../servers.ts';

const LATENCY_MS = 200;
const VISITS = 5;
/** For what one step has asked for to arrive, so that it does not slow the next. */
const PAUSE_MS = 1500;
/** For the device to fetch all that it may hold. */
const FIRST_VISIT_MS = 20_000;
const STEPS = ['Reopening the app', 'Switching project', 'Opening the board', 'Opening a task'];

/** In the page: the time of the first frame after a condition holds. */
const HELPERS = `
  window.has = (selector, text) => [...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text));
  window.when = (holds) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!holds()) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve(performance.now()));
    });
    observer.observe(document, { childList: true, subtree: true, characterData: true });
  });
  window.opened = when(() => has('[data-task]', 'First'));`;

async function click(page: Page, link: string, condition: string): Promise<number> {
  await page.waitForTimeout(PAUSE_MS);
  return page.evaluate<number>(`(async () => {
    const [link, start] = [${link}, performance.now()];
    const shown = when(() => ${condition});
    link.click();
    return (await shown) - start;
  })()`);
}

/** A new tab, so that nothing is in memory. Returns the time of each step. */
async function visit(
  context: BrowserContext,
  url: string,
  otherId: string,
  taskIndex: number,
): Promise<number[]> {
  const page = await context.newPage();
  await page.goto(url, { waitUntil: 'commit' });
  const times = [
    await page.evaluate<number>('window.opened'),
    await click(page, `document.querySelector('nav a[href$="${otherId}"]')`, `has('[data-task]', 'Second')`),
    await click(
      page,
      `document.querySelector('a[href$="/board"]')`,
      `document.querySelectorAll('[data-column]:has([data-task])').length === 3`,
    ),
    await click(
      page,
      `document.querySelectorAll('[data-task]')[${taskIndex}]`,
      `has('aside .markdown', 'invoice')`,
    ),
  ];
  await page.close();
  return times;
}

export async function farAway({ db, taskflow, rounds }: Bench): Promise<void> {
  const post = (path: string, body: object): Promise<{ id: string }> =>
    call(taskflow, { user: 0, method: 'POST', path, body });
  async function makeProject(name: string): Promise<{ id: string }> {
    const project = await post('/api/projects', { name });
    for (const n of range(100)) {
      const status = ['todo', 'in_progress', 'done'][n % 3];
      await post(`/api/projects/${project.id}/tasks`, {
        title: `${name} ${n}`,
        description: 'Check the **invoice**.',
        status,
      });
    }
    return project;
  }
  const [first, second] = [await makeProject('First'), await makeProject('Second')];

  const [line, chrome] = [await startSlowLine(taskflow.url), await chromium.launch(await chromiumOptions())];
  try {
    const context = await chrome.newContext({
      viewport: { width: 1280, height: 800 },
      serviceWorkers: 'allow',
    });
    await context.addInitScript(`localStorage.setItem('taskflow.token', '${tokenOf(0)}'); ${HELPERS}`);
    const url = `${line.url}/project/${first.id}`;
    const page = await context.newPage();
    await page.goto(url);
    await page.evaluate('navigator.serviceWorker.ready.then(() => null)');
    await page.waitForTimeout(FIRST_VISIT_MS);
    await page.close();

    let visits = 0;
    const roundWith = (latencyMs: number) => async (): Promise<number[]> => {
      line.latencyMs = latencyMs;
      const all: number[][] = [];
      for (const _ of range(VISITS)) all.push(await visit(context, url, second.id, visits++ % 20));
      return STEPS.map((_, step) => median(all.map((times) => times[step] ?? NaN)));
    };
    const [far, near] = await alternate(rounds, roundWith(LATENCY_MS), roundWith(0));
    for (const [step, name] of STEPS.entries()) {
      const [slow, quick] = [far, near].map((side) => side.map((times) => times[step] ?? NaN)) as [
        number[],
        number[],
      ];
      const work = `${name}, with ${LATENCY_MS} ms of latency against none`;
      printRow(work, ratios(slow, quick), { atMost: 1.15 }, `${spread(slow)} ms`, `${spread(quick)} ms`);
    }
  } finally {
    await chrome.close();
    line.close();
    await removeAdditions(db);
  }
}
