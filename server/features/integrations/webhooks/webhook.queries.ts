import { columnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import { type Standing, standingOf } from '#features/projects/projects';
import { WebhookDelivery } from './delivery.entity.ts';
import { Webhook } from './webhook.entity.ts';

/** A webhook as it is read: without its secrets, and with what its creator is to the project now. */
export type WebhookRow = Omit<Webhook, 'secret' | 'previousSecret'> & { creatorStanding: Standing };
export type DeliveryRow = Omit<WebhookDelivery, 'requestBody'>;

export const webhookTables = sql`webhooks w join projects p on p.id = w.project_id
  left join users creator on creator.id = w.creator_id`;
export const webhookColumns = sql`${columnsOf(Webhook, 'w')},
  case when creator.deactivated_at is null then ${standingOf(sql`w.creator_id`)} end as "creatorStanding"`;
export const deliveryColumns = columnsOf(WebhookDelivery, 'd');

// None of these checks rights.

export const loadWebhook = defineLoader<WebhookRow>(
  (ids) => sql`select ${webhookColumns} from ${webhookTables} where w.id = any(${ids})`,
);

export const loadDelivery = defineLoader<DeliveryRow>(
  (ids) => sql`select ${deliveryColumns} from webhook_deliveries d where d.id = any(${ids})`,
);

export const loadRequestBody = defineLoader<Pick<WebhookDelivery, 'id' | 'requestBody'>>(
  (ids) => sql`select id, request_body as "requestBody" from webhook_deliveries where id = any(${ids})`,
);
