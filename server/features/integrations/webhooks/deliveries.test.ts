import { describe, expect, it } from 'vitest';
import { makeProject, makeTask, startApp, updateTask } from '#harness';
import { ALLOW_RECEIVER, answerWith, makeWebhook, retryNow, verify } from '#harness/webhook';

const app = await startApp(ALLOW_RECEIVER);

describe('a delivery', () => {
  it('carries a chosen event of its own project, and the standardwebhooks library verifies it', async () => {
    const { receiver, ana, project, webhook, log } = await makeWebhook(app);
    await makeTask(ana, await makeProject(ana));
    const task = await makeTask(ana, project, { title: 'Übergabe 🌱' });
    await updateTask(ana, task, { priority: 'HIGH' });
    await expect
      .poll(log)
      .toMatchObject([{ status: 'delivered', attempts: 1, response_status: 200, response_body: 'thanks' }]);

    const [request] = receiver.received;
    expect(verify(webhook.secret, request)).toMatchObject({
      type: 'task.created',
      timestamp: task.createdAt,
      data: {
        id: request.headers['webhook-id'],
        actorId: ana.id,
        task: { id: task.id, title: 'Übergabe 🌱' },
      },
    });
    expect(() => verify(webhook.secret, { ...request, body: `${request.body} ` })).toThrow(/signature/);
  });

  it('goes out for every type when none is chosen, down to the deletion of the project', async () => {
    const { ana, project, messages } = await makeWebhook(app, { event_types: null });
    await ana.rest('DELETE', `/api/projects/${project.id}`);
    await expect
      .poll(() =>
        messages()
          .map(({ type }) => type)
          .sort(),
      )
      .toEqual(['project.deleted', 'webhook.created']);
  });

  it('reaches a receiver that was down, after TaskFlow is restarted', async () => {
    const first = await startApp(ALLOW_RECEIVER);
    const { receiver, ana, project, webhook, log } = await makeWebhook(first);
    receiver.answer = (response) => response.destroy();
    const [dig] = [await makeTask(ana, project), await makeTask(ana, project, { title: 'Sow' })];
    const waiting = { status: 'pending', problem: 'no_connection' };
    await expect.poll(log).toMatchObject([waiting, waiting]);
    await updateTask(ana, dig, { title: 'Renamed since' });
    await first.server.stop();

    receiver.received = [];
    receiver.answer = answerWith(204);
    const second = await first.startAnother();
    await expect
      .poll(() => log(second.as(ana)))
      .toMatchObject([{ status: 'delivered' }, { status: 'delivered' }]);
    expect(
      receiver.received.map((request) => verify(webhook.secret, request).data.task.title).sort(),
    ).toEqual(['Dig', 'Sow']);
  });

  it('fails after its last attempt, and can be sent again with the same id and body', async () => {
    const { receiver, ana, project, webhook, log } = await makeWebhook(app);
    receiver.answer = answerWith(500);
    await makeTask(ana, project);
    await expect.poll(log).toMatchObject([{ status: 'pending', problem: 'bad_status' }]);
    await expect
      .poll(() => retryNow(app, webhook, 15).then(() => log()))
      .toMatchObject([{ status: 'failed', response_body: 'sorry' }]);

    receiver.answer = answerWith(200);
    const [failed] = await log();
    const { body: again } = await ana.rest('POST', `/api/webhook-deliveries/${failed.id}/redeliver`);
    await expect.poll(log).toMatchObject([{ id: again.id, status: 'delivered', manual: true }, failed]);
    const { body, headers } = receiver.received[0];
    expect(receiver.received.at(-1)).toMatchObject({
      body,
      headers: { 'webhook-id': headers['webhook-id'] },
    });
    expect((await ana.rest('GET', `/api/webhook-deliveries/${again.id}`)).body.request_body).toBe(body);
    expect(await log(ana, '?status=failed&s=task')).toEqual([failed]);
  });

  it("does not wait behind a slow receiver's backlog", async () => {
    const [slow, quick] = [await makeWebhook(app), await makeWebhook(app)];
    const held = [];
    slow.receiver.answer = (response) => held.push(response);
    for (let count = 0; count < 12; count++) await makeTask(slow.ana, slow.project);
    await makeTask(quick.ana, quick.project);
    await expect
      .poll(() => {
        if (held.length > 1) held.shift().end();
        return quick.messages();
      })
      .toHaveLength(1);
    expect(slow.messages().length).toBeLessThan(12);

    slow.receiver.answer = answerWith(200);
    for (const response of held) response.end();
    await expect.poll(slow.messages).toHaveLength(12);
  });

  it('is refused at connect time once the operator no longer allows its address', async () => {
    const open = await startApp(ALLOW_RECEIVER);
    const { receiver, ana, project, path, listPath, log } = await makeWebhook(open);
    await open.server.stop();
    const sameAna = (await open.startAnother({ WEBHOOK_ALLOW_PRIVATE: undefined })).as(ana);
    const refused = { status: 'failed', problem: 'private_address', attempts: 1 };
    await makeTask(sameAna, project);
    await expect.poll(() => log(sameAna)).toMatchObject([refused]);

    expect((await sameAna.rest('PATCH', path, { url: `http://localhost:${receiver.port}/` })).status).toBe(
      200,
    );
    await makeTask(sameAna, project);
    await expect.poll(() => log(sameAna)).toMatchObject([refused, refused]);
    expect(receiver.connections).toBe(0);

    const fields = { url: 'is a private address, which this server does not allow' };
    expect((await sameAna.rest('POST', listPath, { name: 'Chat', url: receiver.url })).body.fields).toEqual(
      fields,
    );
    expect((await sameAna.rest('PATCH', path, { url: receiver.url })).body.fields).toEqual(fields);
  });

  it('leaves the log after 14 days, or when 500 newer ones have finished', async () => {
    const [busy, quiet] = [await makeWebhook(app), await makeWebhook(app)];
    const fill = ({ webhook }, count, status, days) =>
      app.sql(
        `insert into webhook_deliveries (id, webhook_id, event_id, event_type, status, attempts, created_at)
         select (lpad(n::text, 8, '0') || substr(gen_random_uuid()::text, 9))::uuid, $1, gen_random_uuid(), 'task.created',
           $3, n, now() - $4::int * interval '1 day' from generate_series(1, $2::int) n`,
        [webhook.id, count, status, days],
      );
    await fill(busy, 503, 'delivered', 0);
    await fill(busy, 2, 'pending', 1);
    await fill(quiet, 1, 'failed', 13);
    await fill(quiet, 2, 'delivered', 15);
    await app.sql(`select graphile_worker.add_job('prune-webhook-deliveries')`);
    await expect.poll(quiet.log).toMatchObject([{ status: 'failed' }]);
    const oldest = await busy.log(busy.ana, '?limit=1&page=500');
    expect(oldest).toMatchObject([{ status: 'delivered', attempts: 4 }]);
    expect(await busy.log(busy.ana, '?limit=100&page=6')).toMatchObject([
      { status: 'pending' },
      { status: 'pending' },
    ]);
  });
});
