import { readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { packageRoot } from '#platform/paths';
import { Teardown } from '#platform/teardown';
import { freePort } from '#harness/nginx';
import { PLAIN_HOST } from './support/chromium.ts';
import { test as base, expect } from './support/fixtures.ts';
import { type Gateway, startGateway } from './support/gateway.ts';
import { button } from './support/screen.ts';
import { serve } from './support/serve.ts';

const test = base.extend<{ gateway: Gateway; restartWith: (settings: object) => Promise<void> }>({
  async gateway({ site, ana: _ }, use) {
    const gateway = await startGateway(site.url);
    await use(gateway);
    gateway.close();
  },
  async restartWith({ site, gateway }, use) {
    const teardown = new Teardown();
    await use(async (settings) => {
      const port = await freePort();
      const common = { DATABASE_URL: site.databaseUrl, HTTP_PORT: `${port}`, SEED_DEMO: 'off' };
      await serve(tmpdir(), { ...common, ...settings }, teardown);
      gateway.target = `http://127.0.0.1:${port}`;
    });
    await teardown.run();
  },
});
test.use({ serviceWorkers: 'allow' });

const code = readdirSync(join(packageRoot, 'dist/client/assets')).filter((name) => /\.(js|css)$/.test(name));

const link = (page: Page, name: string) => page.getByRole('link', { name });
const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
const buildOf = (page: Page) => page.locator('meta[name=taskflow-build]');
const checkForUpdate = (page: Page) => page.evaluate(() => dispatchEvent(new Event('online')));
const cachedBuilds = async (page: Page) =>
  (await page.evaluate(() => caches.keys())).filter((name) => name.includes(' build ')).sort();

async function install(page: Page, url: string, worker = '/service-worker.js') {
  await page.goto(url);
  await page.waitForFunction((end) => navigator.serviceWorker.controller?.scriptURL.endsWith(end), worker);
}

/** Its code loads only now. */
async function openInbox(page: Page) {
  await link(page, 'Inbox').click();
  await expect(heading(page, 'Inbox')).toBeVisible();
}

/** Resolves to how the install ended. */
const tryUpdate = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    // A call joins a check that is under way, which may have seen the older build.
    while (!registration.installing) await registration.update();
    const worker = registration.installing;
    while (!['redundant', 'activated'].includes(worker.state))
      await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    return worker.state;
  });

test('after one visit the app opens with no connection, with all its code', async ({ page, gateway }) => {
  gateway.headers = { 'cache-control': 'no-store' };
  await install(page, `${gateway.url}/project`);
  expect(gateway.served.filter((path) => path.startsWith('/static/'))).toEqual([]);
  const policy = (await page.request.get(gateway.url)).headers()['content-security-policy'];

  gateway.intercept = (path) => (path === '/project' ? undefined : { status: 200, body: 'From the server' });
  for (const path of ['/healthz', '/graphql', '/api/docs', '/metrics', '/static/docs.js'])
    expect((await page.goto(gateway.url + path)).fromServiceWorker(), path).toBe(false);

  gateway.line = 'silent';
  const response = await page.goto(`${gateway.url}/my-tasks?q=a.b`);
  expect(response.headers()['content-security-policy']).toBe(policy);
  await expect(heading(page, 'My tasks')).toBeVisible();

  gateway.line = 'cut';
  await page.reload();
  await openInbox(page);
  const urls = code.map((name) => `assets/${name.replace(/\.js$/, '.v1.js')}`);
  const loads = (all: string[]) => Promise.all(all.map(async (url) => (await fetch(url)).ok));
  expect(await page.evaluate(loads, urls)).toEqual(urls.map(() => true));
  expect(await page.evaluate('document.fonts.load("1em Inter Variable").then((all) => all.length)')).toBe(1);
});

test('an open tab outlives two upgrades, and a broken one is not taken', async ({
  page,
  context,
  gateway,
}) => {
  gateway.headers = { 'cache-control': 'no-store' };
  await install(page, `${gateway.url}/project`);

  gateway.build = 2;
  const errorPage = { status: 200, headers: { 'content-type': 'text/html' }, body: 'Back soon' };
  const oldPage = { ...errorPage, body: '<base href="/"><meta name="taskflow-build" content="build1">' };
  for (const [path, reply] of [
    [/^\/$/, oldPage],
    [/AdminPage/, { status: 404 }],
    [/AdminPage/, errorPage],
  ] as const) {
    gateway.intercept = (asked) => (path.test(asked) ? reply : undefined);
    expect(await tryUpdate(page)).toBe('redundant');
    expect(await cachedBuilds(page)).toEqual(['taskflow / build build1']);
  }
  await expect(button(page, 'Reload')).toBeHidden();

  gateway.intercept = () => undefined;
  gateway.served = [];
  await checkForUpdate(page);
  // On a busy machine, a whole download takes longer than an `expect` waits.
  await page.getByText('A new version of TaskFlow is ready.').waitFor();
  expect(gateway.served.filter((path) => /\.(css|woff2)$/.test(path))).toEqual([]);

  gateway.build = 3;
  expect(await tryUpdate(page)).toBe('activated');
  const second = await context.newPage();
  await second.goto(gateway.url);
  await expect(buildOf(second)).toHaveAttribute('content', 'build3');
  await expect.poll(() => cachedBuilds(page)).toEqual(['taskflow / build build1', 'taskflow / build build3']);
  await expect(button(second, 'Reload')).toBeHidden();

  await openInbox(page);
  await expect(buildOf(page)).toHaveAttribute('content', 'build1');
  await page.close();
  await second.reload();
  await expect.poll(() => cachedBuilds(second)).toEqual(['taskflow / build build3']);
});

test('new headers, a proxy’s login and a new sub-path reach the cached page', async ({
  page,
  gateway,
  restartWith,
}) => {
  await install(page, `${gateway.url}/project`);
  gateway.headers = { 'referrer-policy': 'same-origin' };
  await expect.poll(async () => (await page.reload()).headers()['referrer-policy']).toBe('same-origin');

  gateway.intercept = () => ({ status: 401, headers: { 'content-type': 'text/html' }, body: 'Who is it?' });
  await expect.poll(async () => (await page.reload()).status()).toBe(401);
  gateway.intercept = () => undefined;

  await restartWith({ PUBLIC_URL: `${gateway.url}/tasks` });
  await expect
    .poll(async () => (await page.goto(`${gateway.url}/tasks/`)).text())
    .toContain('href="/tasks/"');
  await install(page, `${gateway.url}/tasks/`, '/tasks/service-worker.js');
  // As if the app at the root had stayed: each has its own cache.
  expect(await cachedBuilds(page)).toEqual(['taskflow / build build1', 'taskflow /tasks/ build build1']);

  const cdp = await page.context().newCDPSession(page);
  const { errors, manifest } = await cdp.send('Page.getAppManifest');
  const home = `${gateway.url}/tasks/`;
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ id: home, startUrl: home, scope: home, display: 'kStandalone' });
  const { icons } = await (await page.request.get(`${home}manifest.webmanifest`)).json();
  const apple = { src: await page.locator('[rel=apple-touch-icon]').getAttribute('href'), sizes: '180x180' };
  for (const { src, sizes } of [...icons, apple]) {
    const png = await (await page.request.get(home + src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }

  gateway.line = 'cut';
  await page.goto(`${gateway.url}/tasks`);
  await openInbox(page);
  await expect(page).toHaveURL(`${home}inbox`);
  await expect(page.goto(`${gateway.url}/tasks-old/`)).rejects.toThrow('net::ERR_');
});

test('a device with no room for an upgrade loads it from the server', async ({ page, gateway }) => {
  await install(page, `${gateway.url}/project`);
  const cdp = await page.context().newCDPSession(page);
  const { usage } = await cdp.send('Storage.getUsageAndQuota', { origin: gateway.url });
  await cdp.send('Storage.overrideQuotaForOrigin', { origin: gateway.url, quotaSize: usage + 100_000 });
  gateway.build = 2;
  expect(await tryUpdate(page)).toBe('redundant');
  await openInbox(page);
  await page.reload();
  await expect(buildOf(page)).toHaveAttribute('content', 'build2');
  await expect(heading(page, 'Inbox')).toBeVisible();
});

test('on plain HTTP, an open tab has every view offline', async ({ page, gateway, restartWith }) => {
  // This setting adds `Vary: Origin`, under which the HTTP cache tells a script's request from a fetch.
  await restartWith({ CORS_ALLOWED_ORIGINS: 'https://example.com' });
  await page.goto(`${gateway.url.replace('127.0.0.1', PLAIN_HOST)}/project`);
  expect(await page.evaluate('isSecureContext')).toBe(false);
  await expect
    .poll(() => new Set(gateway.served.filter((path) => /^\/assets\/.*\.(js|css)$/.test(path))).size, {
      timeout: 40_000,
    })
    .toBe(code.length);
  gateway.line = 'cut';
  await openInbox(page);
});

// Without the `watch` fixture, as code that does not load is an uncaught error.
test.describe('with no worker', () => {
  test.use({ watch: ({ browserName: _ }, use) => use(() => undefined) });

  for (const lost of ['InboxPage', 'AppUpdates']) {
    test(`a reload is offered when an upgrade has removed ${lost}`, async ({ page, gateway }) => {
      gateway.intercept = (path) => {
        if (!path.includes(lost) || gateway.build > 1) return undefined;
        if (lost === 'AppUpdates') gateway.build = 2;
        return { status: 404 };
      };
      await page.goto(`${gateway.url.replace('127.0.0.1', PLAIN_HOST)}/project`);
      if (lost === 'InboxPage') {
        await expect.poll(() => gateway.served.join()).toContain(lost);
        gateway.build = 2;
        await link(page, 'Inbox').click();
      }
      await button(page, 'Reload').click();
      await expect(buildOf(page)).toHaveAttribute('content', 'build2');
      await openInbox(page);
    });
  }
});
