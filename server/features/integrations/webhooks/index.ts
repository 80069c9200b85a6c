import type { Feature } from '#platform/feature';
import { WebhookDelivery } from './delivery.entity.ts';
import { deliverWebhook } from './delivery.job.ts';
import { WebhookDeliveryResolver } from './delivery.resolver.ts';
import { deliveryRoutes } from './delivery.routes.ts';
import { queueDeliveries } from './delivery.service.ts';
import { pruneDeliveries } from './prune.job.ts';
import { stopDemoWebhooks } from './webhook.demo.ts';
import { Webhook } from './webhook.entity.ts';
import { webhookKind } from './webhook.history.ts';
import { ProjectWebhooksResolver, WebhookResolver } from './webhook.resolver.ts';
import { webhookRoutes } from './webhook.routes.ts';

export const webhooks: Feature = {
  entities: [Webhook, WebhookDelivery],
  resolvers: [WebhookResolver, ProjectWebhooksResolver, WebhookDeliveryResolver],
  routes: [...webhookRoutes, ...deliveryRoutes],
  jobs: [deliverWebhook, pruneDeliveries],
  extensions: [queueDeliveries, webhookKind, stopDemoWebhooks],
};
