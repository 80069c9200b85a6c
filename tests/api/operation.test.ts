import { expect, it } from 'vitest';
import { HOUR, makeProject, makeResetToken, runJob, send, startApp, tryLogin } from '#harness';

const METRICS_TOKEN = 'only-for-the-tests';
const app = await startApp({ METRICS_TOKEN, RATE_LIMIT: 'on' });

it('serves metrics by route to the holder of their token alone, and none without one', async () => {
  const ana = await app.person();
  const { id } = await makeProject(ana);
  await send(ana, 'GET', `/projects/${id}`);
  await ana.rest('GET', '/api/made-up');
  for (const client of [app.visitor, ana]) expect((await client.rest('GET', '/metrics')).status).toBe(401);

  const { text } = await app.as({ token: METRICS_TOKEN }).rest('GET', '/metrics');
  expect(text).toContain(
    'taskflow_http_request_seconds_count{method="GET",route="/api/projects/:id",status="200"} 1',
  );
  expect(text).toMatch(/^taskflow_database_up 1$/m);
  expect(text).toMatch(/^taskflow_jobs\{state="failed"\} 0$/m);
  expect(text).toMatch(/^process_resident_memory_bytes \d+$/m);
  expect(text).not.toMatch(new RegExp(`${id}|made-up`));

  const without = await startApp();
  expect((await without.as({ token: METRICS_TOKEN }).rest('GET', '/metrics')).status).toBe(404);
});

it('clears away rows once they have expired, and not before', async () => {
  const ana = await app.person();
  await tryLogin(app, ana.email);
  await makeResetToken(app, ana);
  await send(ana, 'POST', `/projects/${(await makeProject(ana)).id}/invitations`, { role: 'viewer' });
  await app.sql(
    `select graphile_worker.permanently_fail_jobs(array[(graphile_worker.add_job('hopeless')).id], 'no')`,
  );
  const sweeps = {
    'sweep-sign-ins': 'user_sessions',
    'sweep-reset-links': 'password_resets',
    'sweep-invitations': 'invitations',
    'sweep-rate-limits': 'rate_limits',
    'sweep-failed-jobs': `graphile_worker.jobs where task_identifier = 'hopeless'`,
  };
  const leftBy = async (job) => {
    await runJob(app, job);
    return (await app.sql(`select from ${sweeps[job]}`)).length;
  };

  for (const job of Object.keys(sweeps)) expect(await leftBy(job), job).toBeGreaterThan(0);
  app.clock.advance(200 * 366 * 24 * HOUR);
  for (const job of Object.keys(sweeps)) expect(await leftBy(job), job).toBe(0);
});
