import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { DEFAULT_ATTEMPTS, enqueue, type Job } from '#platform/jobs/job';
import { version } from '#platform/version';
import { loadEventPayload } from '#features/activity/history';
import type { DeliveryStatus } from './delivery.entity.ts';
import { type Outcome, post } from './post.ts';
import { secondsToWait } from './retry-after.ts';
import { messageBody, type Secrets, signedHeaders } from './signature.ts';
import { maySend, stateOf } from './webhook.policy.ts';
import {
  type DeliveryRow,
  loadDelivery,
  loadRequestBody,
  webhookColumns,
  type WebhookRow,
  webhookTables,
} from './webhook.queries.ts';

/** Standard Webhooks advises 15 to 30 seconds, and a shutdown waits for 20. */
const TIMEOUT_MS = 18_000;
const GONE = 410;

export const deliverWebhook: Job<{ id: string; webhookId: string }> = {
  name: 'deliver-webhook',
  groupOf: ({ webhookId }) => webhookId,
  async run(ctx, { id, webhookId }, { isLast }) {
    const [delivery, webhook] = await Promise.all([loadDelivery(ctx, id), readWithSecrets(ctx, webhookId)]);
    if (!webhook || delivery?.status !== 'pending') return;
    // Asked again at each attempt, as a retry may come long after its event.
    const body = maySend(stateOf(webhook), delivery) ? await bodyOf(ctx, delivery) : undefined;
    if (body === undefined) {
      await ctx.db.rows(
        sql`update webhook_deliveries set status = 'failed', problem = 'stopped' where id = ${id}`,
      );
      return;
    }
    const delaySeconds = (Number(webhook.waitUntil) - Number(ctx.now)) / 1000;
    if (delaySeconds > 0 && !delivery.manual)
      return enqueue(ctx, deliverWebhook, [{ id, webhookId }], { delaySeconds });

    const startedAt = performance.now();
    const outcome = await post(webhook.url, {
      body,
      headers: {
        'content-type': 'application/json',
        'user-agent': `TaskFlow/${version}`,
        ...signedHeaders(webhook, { id: delivery.eventId, body, now: ctx.now }),
      },
      allowance: ctx.runtime.settings.WEBHOOK_ALLOW_PRIVATE,
      deadline: AbortSignal.timeout(TIMEOUT_MS),
    });
    // A wait starts a new job, which counts its attempts from the first again.
    const status = statusAfter(
      outcome,
      isLast || delivery.manual || delivery.attempts + 1 >= DEFAULT_ATTEMPTS,
    );
    await heed(ctx.renewed(), webhook, outcome);
    await ctx.db.rows(sql`
      update webhook_deliveries set status = ${status}, attempts = attempts + 1, attempted_at = ${ctx.now},
        duration_ms = ${Math.round(performance.now() - startedAt)}, request_body = coalesce(request_body, ${body}),
        problem = ${outcome.problem}, error_code = ${outcome.errorCode},
        response_status = ${outcome.responseStatus}, response_body = ${outcome.responseBody}
      where id = ${id}`);
    if (status === 'pending') throw new Error(`delivery ${id} will be retried: ${outcome.problem}`);
  },
};

/** What a receiver asks for holds for all of its deliveries, unless the webhook has got another URL meanwhile. */
async function heed({ db, now }: Context, { id, url }: WebhookRow, outcome: Outcome): Promise<void> {
  const set = (fields: Sql): Promise<unknown> =>
    db.rows(sql`update webhooks set ${fields} where id = ${id} and url = ${url}`);
  const seconds = outcome.problem ? secondsToWait(outcome.retryAfter, now) : 0;
  if (outcome.responseStatus === GONE) await set(sql`paused = true, gone_at = ${now}`);
  else if (seconds > 0) await set(sql`wait_until = ${new Date(now.getTime() + seconds * 1000)}`);
}

function statusAfter({ problem, responseStatus }: Outcome, isLastAttempt: boolean): DeliveryStatus {
  if (!problem) return 'delivered';
  return isLastAttempt || problem === 'private_address' || responseStatus === GONE ? 'failed' : 'pending';
}

async function readWithSecrets({ db }: Context, id: string): Promise<(WebhookRow & Secrets) | undefined> {
  const [webhook] = await db.rows<WebhookRow & Secrets>(sql`
    select ${webhookColumns}, w.secret, w.previous_secret as "previousSecret" from ${webhookTables} where w.id = ${id}`);
  return webhook;
}

async function bodyOf(ctx: Context, { id, eventId }: DeliveryRow): Promise<string | undefined> {
  const sentBefore = (await loadRequestBody(ctx, id))?.requestBody;
  if (sentBefore) return sentBefore;
  const event = await loadEventPayload(ctx, eventId);
  return event && messageBody(event.type, event.createdAt, event);
}
