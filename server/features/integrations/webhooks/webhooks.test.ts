import { Webhook as Verifier } from 'standardwebhooks';
import { describe, expect, it } from 'vitest';
import { HOUR, makeTask, setMember, startApp } from '#harness';
import { ALLOW_RECEIVER, answerWith, makeWebhook, retryNow, verify } from '#harness/webhook';

const app = await startApp(ALLOW_RECEIVER);

describe('a webhook', () => {
  it('skips events while paused, but can be tested, once', async () => {
    const { receiver, ana, project, webhook, path, log } = await makeWebhook(app);
    expect((await ana.rest('PATCH', path, { paused: true })).body).toMatchObject({
      state: 'paused',
      event_types: ['task.created'],
    });
    await makeTask(ana, project);
    receiver.answer = answerWith(503);
    await ana.rest('POST', `${path}/test`);
    await expect.poll(log).toMatchObject([{ event_type: 'webhook.test', status: 'failed', attempts: 1 }]);
    expect(verify(webhook.secret, receiver.received[0])).toMatchObject({
      type: 'webhook.test',
      data: { subjectId: webhook.id },
    });
  });

  it('stops when its creator loses the right, retries too, until someone takes it over', async () => {
    const { receiver, ana, project, webhook, path, log, messages } = await makeWebhook(app);
    const ben = await app.person('Ben');
    receiver.answer = answerWith(500);
    await makeTask(ana, project, { assigneeId: ben.id });
    await expect.poll(log).toMatchObject([{ status: 'pending', problem: 'bad_status' }]);

    await ana.rest('PATCH', `/api/projects/${project.id}`, { owner_id: ben.id });
    await makeTask(ben, project, { title: 'Not for Ana' });
    await expect
      .poll(() => retryNow(app, webhook).then(() => log(ben)))
      .toMatchObject([{ status: 'failed', problem: 'stopped' }]);
    expect((await ben.rest('GET', path)).body).toMatchObject({
      state: 'creator_lost_access',
      creator: { id: ana.id },
    });
    expect((await ben.rest('POST', `${path}/test`)).status).toBe(409);
    expect((await ben.rest('PATCH', path, { name: 'Renamed', url: receiver.url })).body.state).toBe(
      'creator_lost_access',
    );

    receiver.received = [];
    receiver.answer = answerWith(200);
    expect((await ben.rest('POST', `${path}/take-over`)).body).toMatchObject({
      state: 'active',
      creator: { id: ben.id },
    });
    await makeTask(ben, project, { title: 'Sow' });
    await expect.poll(messages).toMatchObject([{ data: { task: { title: 'Sow' } } }]);
  });

  it("stops when its creator's account is deactivated", async () => {
    const { ana, project, webhook } = await makeWebhook(app);
    const editor = await app.person();
    await makeTask(ana, project, { assigneeId: editor.id });
    await app.sql('update users set deactivated_at = now() where id = $1', [ana.id]);
    await makeTask(editor, project);
    expect(await app.sql('select from webhook_deliveries where webhook_id = $1', [webhook.id])).toHaveLength(
      1,
    );
  });

  it("runs on the right of the admin who last changed its URL, and ends with that admin's role", async () => {
    const { receiver, ana, project, path, log } = await makeWebhook(app);
    const ben = await app.person('Ben');
    await setMember(ana, project, ben, 'admin');
    expect((await ben.rest('PATCH', path, { url: `${receiver.url}/ben` })).body.creator.id).toBe(ben.id);
    await makeTask(ana, project);
    await expect.poll(() => log(ben)).toMatchObject([{ status: 'delivered' }]);

    await setMember(ana, project, ben, 'editor');
    await makeTask(ana, project);
    expect(await log()).toHaveLength(1);
    expect((await ana.rest('GET', path)).body.state).toBe('creator_lost_access');
  });

  it('is signed with both secrets for a day after a rotation', async () => {
    const { receiver, ana, webhook, path, messages } = await makeWebhook(app);
    const { secret } = (await ana.rest('POST', `${path}/rotate-secret`)).body;
    expect(secret).not.toBe(webhook.secret);
    await ana.rest('POST', `${path}/test`);
    await expect.poll(messages).toHaveLength(1);
    for (const each of [secret, webhook.secret])
      expect(verify(each, receiver.received[0]).type).toBe('webhook.test');

    app.clock.advance(24 * HOUR);
    await ana.rest('POST', `${path}/test`);
    await expect.poll(messages).toHaveLength(2);
    const { headers, body } = receiver.received[1];
    expect(headers['webhook-signature']).toBe(
      new Verifier(secret).sign(headers['webhook-id'], app.clock.now(), body),
    );
  });

  it('keeps its secret out of every list, event and log, and its URL out of events and logs', async () => {
    const { receiver, ana, project, webhook, path, listPath, log } = await makeWebhook(app, {
      event_types: null,
    });
    receiver.answer = answerWith(500);
    await ana.rest('PATCH', path, { url: `${receiver.url}?token=hush`, name: 'Team chat' });
    const { secret } = (await ana.rest('POST', `${path}/rotate-secret`)).body;
    await expect
      .poll(() => log(ana, '?s=updated'))
      .toMatchObject([{ problem: 'bad_status' }, { problem: 'bad_status' }]);
    const reads = [(await ana.rest('GET', listPath)).body, (await ana.rest('GET', path)).body, await log()];
    expect(reads[0].webhooks).toMatchObject([{ id: webhook.id }]);
    expect((await ana.gqlError('query ($id: ID!) { webhook(id: $id) { secret } }', webhook)).code).toBe(
      'VALIDATION_FAILED',
    );

    expect((await ana.rest('DELETE', path)).status).toBe(204);
    const { events } = (await ana.rest('GET', `/api/projects/${project.id}/history?limit=4`)).body;
    expect(events.map(({ type, subject_name }) => `${type} ${subject_name}`)).toEqual(
      ['deleted', 'updated', 'updated', 'created'].map((verb) => `webhook.${verb} Team chat`),
    );
    const traces = JSON.stringify([
      await app.sql('select * from events'),
      app.logs,
      receiver.received.map(({ body }) => body),
    ]);
    for (const each of [webhook.secret, secret])
      expect(JSON.stringify(reads) + traces).not.toContain(each.slice(6));
    for (const part of ['hush', receiver.url]) expect(traces).not.toContain(part);
    expect(await app.sql('select from webhook_deliveries where webhook_id = $1', [webhook.id])).toEqual([]);
  });

  it('is forbidden to an editor, and unknown to a stranger', async () => {
    const { receiver, ana, project, path, listPath, log } = await makeWebhook(app);
    const [editor, stranger] = [await app.person(), await app.person()];
    await makeTask(ana, project, { assigneeId: editor.id });
    const deliveryPath = `/api/webhook-deliveries/${(await log())[0].id}`;
    const requests = [
      ['GET', listPath],
      ['POST', listPath, { name: 'Mine', url: receiver.url }],
      ['GET', path],
      ['PATCH', path, { paused: true }],
      ['DELETE', path],
      ['GET', `${path}/deliveries`],
      ...['test', 'take-over', 'rotate-secret'].map((action) => ['POST', `${path}/${action}`]),
      ['GET', deliveryPath],
      ['POST', `${deliveryPath}/redeliver`],
    ];
    for (const request of requests) {
      const statuses = [(await editor.rest(...request)).status, (await stranger.rest(...request)).status];
      expect(statuses, request.join(' ')).toEqual([403, 404]);
    }
  });

  it('names what is wrong with its fields, and with one too many', async () => {
    const { receiver, ana, listPath } = await makeWebhook(app);
    const faultsOf = async (fields) =>
      (
        await ana.rest('POST', listPath, {
          name: 'Café',
          url: receiver.url,
          event_types: ['task.moved'],
          ...fields,
        })
      ).body.fields;
    expect(await faultsOf({ name: ' ', url: '', event_types: [] })).toEqual({
      name: 'is required',
      url: 'is required',
      event_types: 'must name at least one event',
    });
    for (const url of [
      'not a url',
      'http://',
      'http://[',
      receiver.url.replace('http', 'ftp'),
      `${receiver.url}\r\nx: y`,
    ])
      expect(await faultsOf({ url })).toEqual({ url: 'must be an http or https URL' });
    expect(await faultsOf({ event_types: ['task.eaten'] })).toEqual({
      event_types: 'has the unknown type "task.eaten"',
    });

    for (let count = 1; count < 20; count++) await faultsOf({});
    expect(await faultsOf({})).toEqual({ project_id: 'can have at most 20 webhooks' });
    expect((await ana.rest('GET', `${listPath}?s=cafe`)).body.total).toBe(19);
  });
});
