import { z } from 'zod';
import { graphql } from '#generated';
import { route, toGraphqlEnum } from '#platform/rest/route';
import { restUser } from '#features/identity/users';
import { claimInput } from './demo.service.ts';

const tag = 'Account';

export const demoRoutes = [
  route({
    method: 'GET',
    path: '/api/demo-account',
    name: 'getDemoAccount',
    tag,
    summary: 'Learn whether the public password works, as the demo account or an administrator',
    response: z.object({
      demo_account: z.object({ user: restUser, would_administer: z.boolean() }).nullable(),
    }),
    operation: graphql(`
      query GetDemoAccount {
        demoAccount {
          user {
            ...RestUser
          }
          would_administer: wouldAdminister
        }
      }
    `),
    reply: ({ demoAccount }) => ({ demo_account: demoAccount }),
  }),
  route({
    method: 'POST',
    path: '/api/demo-account/claim',
    name: 'claimDemoAccount',
    tag,
    summary: 'Make the demo account, which you are signed in to, your own',
    body: claimInput,
    example: { name: 'Ana Ortiz', email: 'ana@example.com', password: 'a long passphrase' },
    response: z.object({ user: restUser.extend({ is_administrator: z.boolean() }) }),
    operation: graphql(`
      mutation ClaimDemoAccount($input: DemoAccountClaimInput!) {
        demoAccountClaim(input: $input) {
          user {
            ...RestUser
            is_administrator: isAdministrator
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: { ...body, registration: toGraphqlEnum(body.registration) } }),
    reply: ({ demoAccountClaim }) => demoAccountClaim,
  }),
];
