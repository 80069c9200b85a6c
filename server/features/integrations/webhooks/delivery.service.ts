import { v7 as newId } from 'uuid';
import type { Context } from '#platform/context';
import { allOf, sql } from '#platform/database/sql';
import { conflict, ensure, found } from '#platform/errors';
import { enqueue } from '#platform/jobs/job';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { matchesSearch } from '#platform/text/search';
import { searchOf } from '#platform/validation';
import { changeProject, followUps } from '#features/projects/projects';
import type { DeliveryStatus, WebhookDelivery } from './delivery.entity.ts';
import { deliverWebhook } from './delivery.job.ts';
import { messageBody } from './signature.ts';
import { maySend, stateOf } from './webhook.policy.ts';
import {
  deliveryColumns,
  type DeliveryRow,
  loadDelivery,
  loadRequestBody,
  webhookColumns,
  type WebhookRow,
  webhookTables,
} from './webhook.queries.ts';
import { getWebhook } from './webhook.service.ts';

const TEST_EVENT = 'webhook.test';

type Message = Pick<WebhookDelivery, 'eventId' | 'eventType' | 'requestBody'>;
type NewDelivery = Message & Pick<WebhookDelivery, 'id' | 'webhookId' | 'manual'>;

/** In the change's own transaction, so that an event and its deliveries are stored together or not at all. */
export const queueDeliveries = followUps.add(async ({ ctx, project }, events) => {
  if (!project.hasHadWebhooks) return;
  const webhooks = await ctx.db.rows<WebhookRow>(
    sql`select ${webhookColumns} from ${webhookTables} where w.project_id = ${project.id}`,
  );
  const active = webhooks.filter((webhook) => stateOf(webhook) === 'active');
  const deliveries = events.flatMap(({ id: eventId, type: eventType }) =>
    active
      .filter(({ eventTypes }) => eventTypes?.includes(eventType) ?? true)
      .map(({ id: webhookId }) => ({
        id: newId(),
        webhookId,
        eventId,
        eventType,
        requestBody: null,
        manual: false,
      })),
  );
  if (deliveries.length > 0) await queue(ctx, deliveries);
});

export async function testWebhook(ctx: Context, id: string): Promise<DeliveryRow> {
  const webhook = await getWebhook(ctx, id);
  const data = {
    id: newId(),
    type: TEST_EVENT,
    projectId: webhook.projectId,
    subjectId: webhook.id,
    actorId: ctx.actor.id,
  };
  const requestBody = messageBody(TEST_EVENT, ctx.now, data);
  return sendByHand(ctx, webhook, { eventId: data.id, eventType: TEST_EVENT, requestBody });
}

/** Sends the same message again, as a new entry in the log. */
export async function redeliver(ctx: Context, id: string): Promise<DeliveryRow> {
  const { webhookId, eventId, eventType } = found(await loadDelivery(ctx, id));
  const webhook = await getWebhook(ctx, webhookId);
  const { requestBody } = found(await loadRequestBody(ctx, id));
  return sendByHand(ctx, webhook, { eventId, eventType, requestBody });
}

export async function getDelivery(ctx: Context, id: string): Promise<DeliveryRow> {
  const delivery = found(await loadDelivery(ctx, id));
  await getWebhook(ctx, delivery.webhookId);
  return delivery;
}

/** For a webhook that the caller was already shown. A search looks at the event types. */
export function listDeliveries(
  ctx: Context,
  webhookId: string,
  request: SearchRequest & { status?: DeliveryStatus | null },
): Connection<DeliveryRow> {
  const where = allOf(
    sql`d.webhook_id = ${PARENT_ID}`,
    request.status && sql`d.status = ${request.status}`,
    matchesSearch(sql`d.event_type`, searchOf(request)),
  );
  const order = { name: 'newest', keys: [sql`d.id`], descending: true };
  return new Connection(
    ctx,
    { select: deliveryColumns, from: sql`webhook_deliveries d`, where, order },
    request,
    webhookId,
  );
}

export async function lastDeliveryOf(ctx: Context, webhookId: string): Promise<DeliveryRow | undefined> {
  const [delivery] = await loadChildren<DeliveryRow>(
    ctx,
    webhookId,
    sql`select ${deliveryColumns} from webhook_deliveries d where d.webhook_id = ${PARENT_ID} order by d.id desc limit 1`,
  );
  return delivery;
}

async function sendByHand(
  outer: Context,
  { id: webhookId, projectId }: WebhookRow,
  message: Message,
): Promise<DeliveryRow> {
  const delivery = { ...message, id: newId(), webhookId, manual: true };
  // Under the project's lock, the webhook cannot be deleted between the check and the insert.
  const { queued } = await changeProject(outer, projectId, async ({ ctx }) => {
    ensure(maySend(stateOf(await getWebhook(ctx, webhookId)), delivery), () =>
      conflict({ creator: 'no longer administers the project; take the webhook over first' }),
    );
    await queue(ctx, [delivery]);
    return { queued: found(await loadDelivery(ctx, delivery.id)) };
  });
  return queued;
}

async function queue(ctx: Context, deliveries: NewDelivery[]): Promise<void> {
  await ctx.db.rows(sql`
    insert into webhook_deliveries (id, webhook_id, event_id, event_type, request_body, manual, created_at)
    select id, "webhookId", "eventId", "eventType", "requestBody", manual, ${ctx.now}
    from json_to_recordset(${JSON.stringify(deliveries)})
      as d (id uuid, "webhookId" uuid, "eventId" uuid, "eventType" text, "requestBody" text, manual boolean)`);
  await enqueue(
    ctx,
    deliverWebhook,
    deliveries.map(({ id, webhookId }) => ({ id, webhookId })),
  );
}
