import { z } from 'zod';
import { graphql } from '#generated';
import type { RestDeliveryFragment } from '#generated/graphql';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route, toGraphqlEnum, toRestEnum } from '#platform/rest/route';
import { oneOf } from '#platform/validation';
import { DELIVERY_STATUSES, PROBLEMS } from './delivery.entity.ts';

const tag = 'Webhooks';

const restDelivery = z
  .object({
    id: z.guid(),
    webhook_id: z.guid(),
    event_id: z.guid(),
    event_type: z.string(),
    manual: z.boolean(),
    status: z.enum(DELIVERY_STATUSES),
    attempts: z.int(),
    problem: z.enum(PROBLEMS).nullable(),
    error_code: z.string().nullable(),
    response_status: z.int().nullable(),
    response_body: z.string().nullable(),
    duration_ms: z.int().nullable(),
    created_at: z.iso.datetime(),
    attempted_at: z.iso.datetime().nullable(),
  })
  .meta({
    id: 'WebhookDelivery',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000062',
        webhook_id: '01990000-0000-7000-8000-000000000061',
        event_id: '01990000-0000-7000-8000-000000000005',
        event_type: 'task.updated',
        manual: false,
        status: 'delivered',
        attempts: 1,
        problem: null,
        error_code: null,
        response_status: 200,
        response_body: 'ok',
        duration_ms: 84,
        created_at: '2027-01-05T14:30:00.000Z',
        attempted_at: '2027-01-05T14:30:00.020Z',
      },
    ],
  });

graphql(`
  fragment RestDelivery on WebhookDelivery {
    id
    webhook_id: webhookId
    event_id: eventId
    event_type: eventType
    manual
    status
    attempts
    problem
    error_code: errorCode
    response_status: responseStatus
    response_body: responseBody
    duration_ms: durationMs
    created_at: createdAt
    attempted_at: attemptedAt
  }
`);

const toRestDelivery = (delivery: RestDeliveryFragment): z.output<typeof restDelivery> => ({
  ...delivery,
  status: toRestEnum(delivery.status),
  problem: delivery.problem && toRestEnum(delivery.problem),
});

export const deliveryRoutes = [
  route({
    method: 'POST',
    path: '/api/webhooks/{id}/test',
    name: 'testWebhook',
    tag,
    summary: 'Queue a test event',
    status: 201,
    response: restDelivery,
    operation: graphql(`
      mutation TestWebhook($id: ID!) {
        webhookTest(id: $id) {
          delivery {
            ...RestDelivery
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ webhookTest }) => toRestDelivery(webhookTest.delivery),
  }),
  route({
    method: 'GET',
    path: '/api/webhooks/{id}/deliveries',
    name: 'listWebhookDeliveries',
    tag,
    summary: "List a webhook's deliveries, newest first",
    query: listQuery.extend({ status: oneOf(DELIVERY_STATUSES).optional() }),
    response: z.object({ deliveries: z.array(restDelivery), total: z.int() }),
    operation: graphql(`
      query ListWebhookDeliveries(
        $id: ID!
        $status: WebhookDeliveryStatus
        $search: String
        $first: Int!
        $offset: Int!
      ) {
        webhook(id: $id) {
          deliveries(status: $status, search: $search, first: $first, offset: $offset) {
            nodes {
              ...RestDelivery
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({
      ...params,
      status: toGraphqlEnum(query.status),
      search: query.s,
      ...pageOf(query),
    }),
    reply: ({ webhook: { deliveries } }) => ({
      deliveries: deliveries.nodes.map(toRestDelivery),
      total: deliveries.totalCount,
    }),
  }),
  route({
    method: 'GET',
    path: '/api/webhook-deliveries/{id}',
    name: 'getWebhookDelivery',
    tag,
    summary: 'Get a delivery, with the JSON that was sent',
    response: restDelivery.extend({ request_body: z.string().nullable() }),
    operation: graphql(`
      query GetWebhookDelivery($id: ID!) {
        webhookDelivery(id: $id) {
          ...RestDelivery
          request_body: requestBody
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ webhookDelivery }) => ({ ...webhookDelivery, ...toRestDelivery(webhookDelivery) }),
  }),
  route({
    method: 'POST',
    path: '/api/webhook-deliveries/{id}/redeliver',
    name: 'redeliverWebhook',
    tag,
    summary: 'Queue the same message again, as a new delivery',
    status: 201,
    response: restDelivery,
    operation: graphql(`
      mutation RedeliverWebhook($id: ID!) {
        webhookRedeliver(deliveryId: $id) {
          delivery {
            ...RestDelivery
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ webhookRedeliver }) => toRestDelivery(webhookRedeliver.delivery),
  }),
];
