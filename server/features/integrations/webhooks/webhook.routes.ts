import { z } from 'zod';
import { fold } from '#common/text';
import { graphql } from '#generated';
import type { RestWebhookFragment } from '#generated/graphql';
import { listQuery, pageOf, searchQuery } from '#platform/rest/list-query';
import { route, toRestEnum } from '#platform/rest/route';
import { restUser } from '#features/identity/users';
import { webhookCreateInput, webhookUpdateInput } from './webhook.inputs.ts';
import { WEBHOOK_STATES } from './webhook.policy.ts';

const tag = 'Webhooks';
const example = {
  name: 'Team chat',
  url: 'https://example.com/hooks/taskflow',
  event_types: ['task.created'],
};

const restWebhook = z
  .object({
    id: z.guid(),
    project_id: z.guid(),
    name: z.string(),
    url: z.string(),
    event_types: z.array(z.string()).nullable(),
    paused: z.boolean(),
    gone_at: z.iso.datetime().nullable().describe('When its receiver answered 410 Gone, which paused it.'),
    state: z.enum(WEBHOOK_STATES),
    creator: restUser.nullable(),
    created_at: z.iso.datetime(),
    secret_rotated_at: z.iso.datetime().nullable(),
  })
  .meta({
    id: 'Webhook',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000061',
        project_id: '01990000-0000-7000-8000-000000000002',
        ...example,
        paused: false,
        gone_at: null,
        state: 'creator_lost_access',
        creator: null,
        created_at: '2027-01-04T09:00:00.000Z',
        secret_rotated_at: null,
      },
    ],
  });

const withSecret = restWebhook.extend({ secret: z.string() });

graphql(`
  fragment RestWebhook on Webhook {
    id
    project_id: projectId
    name
    url
    event_types: eventTypes
    paused
    gone_at: goneAt
    state
    creator {
      ...RestUser
    }
    created_at: createdAt
    secret_rotated_at: secretRotatedAt
  }
`);

const toRestWebhook = (webhook: RestWebhookFragment): z.output<typeof restWebhook> => ({
  ...webhook,
  state: toRestEnum(webhook.state),
});

export const webhookRoutes = [
  route({
    method: 'GET',
    path: '/api/webhooks/event-types',
    name: 'listWebhookEventTypes',
    tag,
    summary: 'List the types of event that a webhook can post',
    query: searchQuery,
    response: z.object({ event_types: z.array(z.string()) }),
    operation: graphql(`
      query ListWebhookEventTypes {
        webhookEventTypes {
          name
        }
      }
    `),
    reply: ({ webhookEventTypes }, { query }) => ({
      event_types: webhookEventTypes
        .map(({ name }) => name)
        .filter((name) => name.includes(fold(query.s ?? ''))),
    }),
  }),
  route({
    method: 'GET',
    path: '/api/projects/{id}/webhooks',
    name: 'listWebhooks',
    tag,
    summary: "List a project's webhooks, oldest first",
    query: listQuery,
    response: z.object({ webhooks: z.array(restWebhook), total: z.int() }),
    operation: graphql(`
      query ListWebhooks($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        project(id: $id) {
          webhooks(search: $search, first: $first, offset: $offset) {
            nodes {
              ...RestWebhook
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ project: { webhooks } }) => ({
      webhooks: webhooks.nodes.map(toRestWebhook),
      total: webhooks.totalCount,
    }),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/webhooks',
    name: 'createWebhook',
    tag,
    summary: 'Add a webhook, and get its secret this once',
    status: 201,
    body: webhookCreateInput,
    example,
    response: withSecret,
    operation: graphql(`
      mutation CreateWebhook($input: WebhookCreateInput!) {
        webhookCreate(input: $input) {
          secret
          webhook {
            ...RestWebhook
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ input: { ...body, projectId: params.id } }),
    reply: ({ webhookCreate: { webhook, secret } }) => ({ ...toRestWebhook(webhook), secret }),
  }),
  route({
    method: 'GET',
    path: '/api/webhooks/{id}',
    name: 'getWebhook',
    tag,
    summary: 'Get a webhook',
    response: restWebhook,
    operation: graphql(`
      query GetWebhook($id: ID!) {
        webhook(id: $id) {
          ...RestWebhook
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ webhook }) => toRestWebhook(webhook),
  }),
  route({
    method: 'PATCH',
    path: '/api/webhooks/{id}',
    name: 'updateWebhook',
    tag,
    summary: 'Change, pause or resume a webhook',
    body: webhookUpdateInput,
    example: { paused: true },
    response: restWebhook,
    operation: graphql(`
      mutation UpdateWebhook($id: ID!, $input: WebhookUpdateInput!) {
        webhookUpdate(id: $id, input: $input) {
          webhook {
            ...RestWebhook
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, input: body }),
    reply: ({ webhookUpdate }) => toRestWebhook(webhookUpdate.webhook),
  }),
  route({
    method: 'POST',
    path: '/api/webhooks/{id}/take-over',
    name: 'takeOverWebhook',
    tag,
    summary: "Become a webhook's creator, so that it runs on your right",
    response: restWebhook,
    operation: graphql(`
      mutation TakeOverWebhook($id: ID!) {
        webhookTakeOver(id: $id) {
          webhook {
            ...RestWebhook
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ webhookTakeOver }) => toRestWebhook(webhookTakeOver.webhook),
  }),
  route({
    method: 'POST',
    path: '/api/webhooks/{id}/rotate-secret',
    name: 'rotateWebhookSecret',
    tag,
    summary: "Replace a webhook's secret, and get the new one this once",
    response: withSecret,
    operation: graphql(`
      mutation RotateWebhookSecret($id: ID!) {
        webhookRotateSecret(id: $id) {
          secret
          webhook {
            ...RestWebhook
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ webhookRotateSecret: { webhook, secret } }) => ({ ...toRestWebhook(webhook), secret }),
  }),
  route({
    method: 'DELETE',
    path: '/api/webhooks/{id}',
    name: 'deleteWebhook',
    tag,
    summary: 'Delete a webhook and its deliveries for good',
    operation: graphql(`
      mutation DeleteWebhook($id: ID!) {
        webhookDelete(id: $id) {
          webhook {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
