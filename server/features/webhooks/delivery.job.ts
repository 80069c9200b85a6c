import type { Context } from '../../platform/context.ts';
import { sql } from '../../platform/database/sql.ts';
import type { Job } from '../../platform/jobs/job.ts';
import { version } from '../../platform/version.ts';
import { loadEventPayload } from '../history/index.ts';
import type { DeliveryStatus } from './delivery.entity.ts';
import { type Outcome, post } from './post.ts';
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

const TIMEOUT_MS = 10_000;
const GONE = 410;

export const deliverWebhook: Job<{ id: string; webhookId: string }> = {
  name: 'deliver-webhook',
  laneOf: ({ webhookId }) => webhookId,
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
    const status = statusAfter(outcome, isLast || delivery.manual);
    await ctx.db.rows(sql`
      update webhook_deliveries set status = ${status}, attempts = attempts + 1, attempted_at = ${ctx.now},
        duration_ms = ${Math.round(performance.now() - startedAt)}, request_body = coalesce(request_body, ${body}),
        problem = ${outcome.problem}, error_code = ${outcome.errorCode},
        response_status = ${outcome.responseStatus}, response_body = ${outcome.responseBody}
      where id = ${id}`);
    if (status === 'pending') throw new Error(`delivery ${id} will be retried: ${outcome.problem}`);
  },
};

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
