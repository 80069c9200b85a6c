import { describe, expect, it } from 'vitest';
import { makeTask, startApp } from '#harness';
import { ALLOW_RECEIVER, answerWith, makeWebhook, retryNow } from '#harness/webhook';

const app = await startApp(ALLOW_RECEIVER);

describe('a receiver that answers 410 Gone', () => {
  async function gone() {
    const made = await makeWebhook(app);
    made.receiver.answer = answerWith(410);
    await makeTask(made.ana, made.project);
    await expect.poll(made.log).toMatchObject([{ status: 'failed', attempts: 1 }]);
    made.receiver.answer = answerWith(200);
    return made;
  }

  it('switches its webhook off, which says so', async () => {
    const { ana, project, path, log } = await gone();
    expect((await ana.rest('GET', path)).body).toMatchObject({
      state: 'paused',
      gone_at: expect.any(String),
    });
    await makeTask(ana, project);
    expect(await log()).toHaveLength(1);
  });

  it.each(['paused', 'url'])('gets events again once `%s` is changed', async (field) => {
    const { ana, project, path, log, receiver } = await gone();
    const change = field === 'url' ? { url: `${receiver.url}/new` } : { paused: false };
    expect((await ana.rest('PATCH', path, change)).body).toMatchObject({ state: 'active', gone_at: null });
    await makeTask(ana, project);
    await expect.poll(log).toMatchObject([{ status: 'delivered' }, { status: 'failed' }]);
  });
});

describe('a receiver that names a wait', () => {
  const NOW = '2027-03-12T09:00:00Z';
  const minutesToWait = async ({ id }) =>
    (
      await app.sql(
        `select round(extract(epoch from run_at - now()) / 60)::int as minutes from graphile_worker._private_jobs
         where payload->>'webhookId' = $1`,
        [id],
      )
    ).map(({ minutes }) => minutes);

  async function askedToWait(status, header) {
    app.clock.set(NOW);
    const made = await makeWebhook(app);
    made.receiver.answer = (response) => response.writeHead(status, { 'retry-after': header }).end();
    await makeTask(made.ana, made.project);
    await expect.poll(made.log).toMatchObject([{ status: 'pending', attempts: 1 }]);
    return made;
  }

  it('is left alone for that long, also by later events, and then gets them all', async () => {
    const { ana, project, webhook, receiver, log } = await askedToWait(429, '120');
    receiver.answer = answerWith(200);
    await makeTask(ana, project);
    await expect.poll(() => minutesToWait(webhook)).toEqual([2, 2]);
    expect(receiver.received).toHaveLength(1);

    app.clock.advance(120_000);
    await retryNow(app, webhook);
    await expect.poll(log).toMatchObject([
      { status: 'delivered', attempts: 1 },
      { status: 'delivered', attempts: 2 },
    ]);
  });

  it.each([
    [503, 'Fri, 12 Mar 2027 10:00:00 GMT', 60],
    [503, 'Fri Mar 12 10:00:00 2027', 60],
    [429, '999999999999', 24 * 60],
  ])('with %i and %j is left alone for %i minutes', async (status, header, minutes) => {
    const { ana, project, webhook } = await askedToWait(status, header);
    await makeTask(ana, project);
    await expect.poll(() => minutesToWait(webhook)).toContain(minutes);
  });
});
