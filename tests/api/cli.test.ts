import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { identityOf } from '#platform/database/embedded/processes';
import {
  Client,
  freshDatabase,
  freshFolder,
  makeProject,
  runTaskflow,
  serveTaskflow,
  startDatabaseProxy,
} from '#harness';

// Each run of the command costs seconds, so these tests are few and long.

it('serves from an embedded PostgreSQL, keeps its data through kill -9, and stops cleanly on SIGTERM', async () => {
  const DATA_DIR = freshFolder();
  const pidFile = join(DATA_DIR, 'postgres/postmaster.pid');
  const postgresPid = () => parseInt(readFileSync(pidFile, 'utf8'));

  const first = await serveTaskflow({ DATA_DIR });
  await expect.poll(() => first.output.stderr).toContain('Demo sign-in: test@example.com / password123');
  const demo = { email: 'test@example.com', password: 'password123' };
  const { token } = (await new Client(first.url).rest('POST', '/api/auth/login', demo)).body;
  await makeProject(new Client(first.url, token), { name: 'Survivor' });

  const [rival, status] = await Promise.all([
    runTaskflow(['serve'], { DATA_DIR }),
    runTaskflow(['migrate', 'status'], { DATA_DIR }),
  ]);
  expect(rival).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^taskflow: DATA_DIR .* is in use.*\n$/),
  });
  expect(status).toMatchObject({ code: 0, stdout: expect.stringMatching(/^(applied {2}\S+\n)+$/) });

  const orphan = postgresPid();
  await first.stop('SIGKILL');
  await expect.poll(() => identityOf(orphan)).toBeUndefined();

  const second = await serveTaskflow({ DATA_DIR });
  const { projects } = await new Client(second.url, token).gql('{ projects { nodes { name } } }');
  expect(projects.nodes).toEqual([{ name: 'Survivor' }, { name: 'Demo Project' }]);

  const postgres = postgresPid();
  const { code, stdout } = await second.stop('SIGTERM');
  expect([code, identityOf(postgres), existsSync(pidFile)]).toEqual([0, undefined, false]);
  const log = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(log.at(-1)).toMatchObject({ msg: 'shutting down', signal: 'SIGTERM' });
}, 180_000);

it('migrates down and up', async () => {
  const settings = { DATABASE_URL: await freshDatabase() };
  const down = await runTaskflow(['migrate', 'down'], settings);
  expect(down).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Reverted \d{14}-\S+\n$/) });
  expect(await runTaskflow(['migrate'], settings)).toMatchObject({
    code: 0,
    stdout: down.stdout.replace('Reverted', 'Applied'),
  });
});

it('stops with one line that names DATABASE_URL when nothing answers there', async () => {
  const proxy = await startDatabaseProxy(await freshDatabase());
  proxy.cut();
  expect(await runTaskflow([], { DATABASE_URL: proxy.url, JWT_SECRET: 'unused' })).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^taskflow: DATABASE_URL cannot be reached: .+\n$/),
  });
});
