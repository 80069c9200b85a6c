import { z } from 'zod';
import { graphql } from '#generated';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { apiTokenInput } from './api-token.service.ts';

const tag = 'API tokens';

const restApiToken = z
  .object({
    id: z.guid(),
    name: z.string(),
    read_only: z.boolean(),
    created_at: z.iso.datetime(),
    expires_at: z.iso.datetime().nullable(),
    last_used_at: z.iso.datetime().nullable(),
  })
  .meta({
    id: 'ApiToken',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000007',
        name: 'Weekly report',
        read_only: true,
        created_at: '2027-01-04T09:00:00.000Z',
        expires_at: null,
        last_used_at: null,
      },
    ],
  });

graphql(`
  fragment RestApiToken on ApiToken {
    id
    name
    read_only: readOnly
    created_at: createdAt
    expires_at: expiresAt
    last_used_at: lastUsedAt
  }
`);

export const apiTokenRoutes = [
  route({
    method: 'GET',
    path: '/api/tokens',
    name: 'listApiTokens',
    tag,
    summary: 'List your API tokens, newest first',
    query: listQuery,
    response: z.object({ tokens: z.array(restApiToken), total: z.int() }),
    operation: graphql(`
      query ListApiTokens($search: String, $first: Int!, $offset: Int!) {
        apiTokens(search: $search, first: $first, offset: $offset) {
          nodes {
            ...RestApiToken
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ search: query.s, ...pageOf(query) }),
    reply: ({ apiTokens }) => ({ tokens: apiTokens.nodes, total: apiTokens.totalCount }),
  }),
  route({
    method: 'POST',
    path: '/api/tokens',
    name: 'createApiToken',
    tag,
    summary: 'Make an API token, and get its secret this once',
    status: 201,
    body: apiTokenInput,
    example: { name: 'Weekly report', read_only: true, expires_in_days: 90 },
    response: restApiToken.extend({ secret: z.string() }),
    operation: graphql(`
      mutation CreateApiToken($input: ApiTokenCreateInput!) {
        apiTokenCreate(input: $input) {
          secret
          apiToken {
            ...RestApiToken
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ apiTokenCreate: { apiToken, secret } }) => ({ ...apiToken, secret }),
  }),
  route({
    method: 'DELETE',
    path: '/api/tokens/{id}',
    name: 'revokeApiToken',
    tag,
    summary: 'End an API token at once',
    operation: graphql(`
      mutation RevokeApiToken($id: ID!) {
        apiTokenRevoke(id: $id) {
          apiToken {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
