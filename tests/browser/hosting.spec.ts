import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '#platform/paths';
import { Teardown } from '#platform/teardown';
import { makeProject, makeTask, updateTask } from '#harness/makers';
import { freePort, nginxPath, startNginx } from '#harness/nginx';
import { insertPerson, PASSWORD } from '#harness/people';
import { createDatabase } from '#harness/postgres';
import { listenForMail } from '#harness/smtp';
import { expect, test } from './support/fixtures.ts';
import { button, cardOf, panelOf, untilLive } from './support/screen.ts';
import { jwtSecret, serve } from './support/serve.ts';

const teardown = new Teardown();
test.afterAll(() => teardown.run());

test('under /tasks/ behind nginx, assets, APIs, the socket and mailed links keep the prefix', async ({
  page,
  site,
}) => {
  test.skip(!nginxPath, 'nginx is not installed');
  const [port, backendPort, mail] = [await freePort(), await freePort(), await listenForMail()];
  teardown.add(mail.stop);
  const [url, databaseUrl] = [`http://127.0.0.1:${port}/tasks`, await createDatabase(site.databaseUrl)];
  const settings = {
    DATABASE_URL: databaseUrl,
    PUBLIC_URL: url,
    HTTP_PORT: `${backendPort}`,
    SEED_DEMO: 'off',
  };
  await serve(tmpdir(), { ...settings, ...mail.settings, TRUST_PROXY: 'loopback' }, teardown);
  const documented = /```nginx\n(.*?)```/s.exec(
    readFileSync(join(packageRoot, 'docs/operators/deployment.md'), 'utf8'),
  )[1];
  await startNginx(
    port,
    { server: `${documented.replace(':3000', `:${backendPort}`)} location / { return 418; }` },
    teardown,
  );

  const strays: string[] = [];
  page.on('response', (response) => [404, 418].includes(response.status()) && strays.push(response.url()));
  const ana = await insertPerson({ url, databaseUrl, jwtSecret });
  const project = await makeProject(ana);
  const task = await makeTask(ana, project, { title: 'Dig' });

  const deepLink = `${url}/project/${project.id}/board?task=${task.id}`;
  await page.goto(deepLink);
  await page.getByLabel('Email').fill(ana.email);
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await button(page, 'Sign in').click();
  await expect(page).toHaveURL(deepLink);
  await page.reload();
  await expect(panelOf(page)).toBeVisible();
  await untilLive(page);
  await updateTask(ana, task, { title: 'Sow' });
  await expect(cardOf(page, 'Sow')).toHaveAttribute('href', /^\/tasks\/project\//);

  const { key } = (await ana.gql(`{ project(id: "${project.id}") { key } }`)).project;
  await updateTask(ana, task, { description: `See ${url}/t/${key}-1` });
  await page.goto(`${url}/t/${key}-1`);
  await expect(panelOf(page).getByRole('link', { name: `${key}-1 Sow` })).toHaveAttribute(
    'href',
    /^\/tasks\/project\//,
  );

  await ana.rest('POST', '/api/auth/forgot-password', { email: ana.email });
  await expect.poll(() => mail.to(ana)).toHaveLength(1);
  const [link] = /http\S+/.exec(mail.to(ana)[0].text);
  expect(link).toContain(`${url}/reset-password#`);
  await page.goto(link);
  await expect(page.getByLabel('New password', { exact: true })).toBeVisible();

  await page.goto(`${url}/api/docs`);
  await expect(page.getByText('/api/auth/login').first()).toBeVisible();
  expect((await ana.rest('GET', '/api/openapi.json')).body.servers[0].url).toBe('/tasks');
  expect(strays).toEqual([]);
});
