import { z } from 'zod';
import { graphql } from '#generated';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route, toGraphqlEnum } from '#platform/rest/route';
import { restInstallation, toRestInstallation } from '#features/identity/installation';
import { restUser } from '#features/identity/users';
import { accountStatusInput } from './account-status.ts';
import { installationUpdateInput } from './admin.service.ts';

const tag = 'Administration';

const restAccount = restUser.extend({
  is_administrator: z.boolean(),
  created_at: z.iso.datetime(),
  deactivated_at: z.iso.datetime().nullable(),
});

graphql(`
  fragment RestAccount on User {
    ...RestUser
    is_administrator: isAdministrator
    created_at: createdAt
    deactivated_at: deactivatedAt
  }
`);

export const adminRoutes = [
  route({
    method: 'GET',
    path: '/api/admin/accounts',
    name: 'listAccounts',
    tag,
    summary: 'List every account by name, deactivated ones too',
    query: listQuery,
    response: z.object({ accounts: z.array(restAccount), total: z.int() }),
    operation: graphql(`
      query ListAccounts($search: String, $first: Int!, $offset: Int!) {
        accounts(search: $search, first: $first, offset: $offset) {
          nodes {
            ...RestAccount
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ search: query.s, ...pageOf(query) }),
    reply: ({ accounts }) => ({ accounts: accounts.nodes, total: accounts.totalCount }),
  }),
  route({
    method: 'PATCH',
    path: '/api/admin/accounts/{id}',
    name: 'updateAccount',
    tag,
    summary: 'Deactivate or reactivate an account, or give or take the administrator role',
    body: accountStatusInput,
    example: { is_active: false },
    response: restAccount,
    operation: graphql(`
      mutation UpdateAccount($id: ID!, $input: AccountUpdateInput!) {
        accountUpdate(id: $id, input: $input) {
          user {
            ...RestAccount
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ id: params.id, input: body }),
    reply: ({ accountUpdate }) => accountUpdate.user,
  }),
  route({
    method: 'PATCH',
    path: '/api/admin/installation',
    name: 'updateInstallation',
    tag,
    summary: 'Set who may make an account',
    body: installationUpdateInput,
    example: { registration: 'open' },
    response: restInstallation,
    operation: graphql(`
      mutation UpdateInstallation($input: InstallationUpdateInput!) {
        installationUpdate(input: $input) {
          installation {
            ...RestInstallation
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: { registration: toGraphqlEnum(body.registration) } }),
    reply: ({ installationUpdate }) => toRestInstallation(installationUpdate.installation),
  }),
];
