import { Webhook as Verifier } from 'standardwebhooks';
import { expect } from 'vitest';
import { makeProject } from './makers.ts';
import { startReceiver } from './receiver.ts';
import { cleanUp } from './scope.ts';

export const ALLOW_RECEIVER = { WEBHOOK_ALLOW_PRIVATE: '127.0.0.1' };

/** Ana's project, with a webhook to a receiver of its own. */
export async function makeWebhook(site, fields = {}) {
  const receiver = await startReceiver();
  const ana = await site.person();
  const project = await makeProject(ana);
  const listPath = `/api/projects/${project.id}/webhooks`;
  const input = { name: 'Chat', url: receiver.url, event_types: ['task.created'], ...fields };
  const { status, body: webhook } = await ana.rest('POST', listPath, input);
  expect(status).toBe(201);
  cleanUp(async () => {
    // No retry may go to the port once it is someone else's.
    await site.sql('delete from webhooks where project_id = $1', [project.id]);
    await receiver.stop();
  });
  const path = `/api/webhooks/${webhook.id}`;
  const log = async (who = ana, query = '') =>
    (await who.rest('GET', `${path}/deliveries${query}`)).body.deliveries;
  const messages = () => receiver.received.map(({ body }) => JSON.parse(body));
  return { receiver, ana, project, webhook, path, listPath, log, messages };
}

export const answerWith = (status) => (response) => response.writeHead(status).end('sorry');
export const verify = (secret, { body, headers }) => new Verifier(secret).verify(body, headers);
export const retryNow = (site, webhook, attempts = null) =>
  site.sql(
    `select from graphile_worker.reschedule_jobs(
      array(select id from graphile_worker._private_jobs where payload->>'webhookId' = $1), run_at => now(), attempts => $2)`,
    [webhook.id, attempts],
  );
