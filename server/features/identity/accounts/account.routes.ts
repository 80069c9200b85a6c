import { z } from 'zod';
import { graphql } from '#generated';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { restUser } from '#features/identity/users';
import { emailChangeInput, passwordChangeInput } from './credentials.service.ts';

const tag = 'Account';

const restProfile = restUser.extend({
  time_zone: z.string().nullable(),
  time_zone_follows_device: z.boolean().nullable(),
  language: z.string().nullable(),
  is_administrator: z.boolean(),
});

const restSignIn = z.object({
  id: z.guid(),
  browser: z.string().nullable(),
  system: z.string().nullable(),
  created_at: z.iso.datetime(),
  last_active_at: z.iso.datetime(),
  is_current: z.boolean(),
});

export const accountRoutes = [
  route({
    method: 'GET',
    path: '/api/auth/profile',
    name: 'getProfile',
    tag,
    summary: 'Get your account with its time zone, language and role',
    response: restProfile,
    operation: graphql(`
      query GetProfile {
        me {
          ...RestUser
          time_zone: timeZone
          time_zone_follows_device: timeZoneFollowsDevice
          language
          is_administrator: isAdministrator
        }
      }
    `),
    reply: ({ me }) => me,
  }),
  route({
    method: 'PUT',
    path: '/api/auth/email',
    name: 'changeEmail',
    tag,
    summary: 'Change the email that you sign in with',
    body: emailChangeInput,
    example: { email: 'moved@example.com', current_password: 'correct horse' },
    response: z.object({ user: restUser }),
    operation: graphql(`
      mutation ChangeEmail($input: EmailChangeInput!) {
        emailChange(input: $input) {
          user {
            ...RestUser
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ emailChange }) => emailChange,
  }),
  route({
    method: 'PUT',
    path: '/api/auth/password',
    name: 'changePassword',
    tag,
    summary: 'Change your password, and end your other sign-ins',
    body: passwordChangeInput,
    example: { current_password: 'correct horse', new_password: 'a long passphrase' },
    operation: graphql(`
      mutation ChangePassword($input: PasswordChangeInput!) {
        passwordChange(input: $input) {
          user {
            id
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
  }),
  route({
    method: 'GET',
    path: '/api/auth/sign-ins',
    name: 'listSignIns',
    tag,
    summary: 'List your sign-ins: this one, then the newest first',
    query: listQuery,
    response: z.object({ sign_ins: z.array(restSignIn), total: z.int() }),
    operation: graphql(`
      query ListSignIns($search: String, $first: Int!, $offset: Int!) {
        signIns(search: $search, first: $first, offset: $offset) {
          nodes {
            id
            browser
            system
            created_at: createdAt
            last_active_at: lastActiveAt
            is_current: isCurrent
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ search: query.s, ...pageOf(query) }),
    reply: ({ signIns }) => ({ sign_ins: signIns.nodes, total: signIns.totalCount }),
  }),
  route({
    method: 'DELETE',
    path: '/api/auth/sign-ins/{id}',
    name: 'endSignIn',
    tag,
    summary: 'End one of your sign-ins',
    operation: graphql(`
      mutation EndSignIn($id: ID!) {
        signInEnd(id: $id) {
          count
        }
      }
    `),
    variables: ({ params }) => params,
  }),
  // Not a DELETE of the list, which an empty id in the route above would be mistaken for.
  route({
    method: 'POST',
    path: '/api/auth/logout-others',
    name: 'endOtherSignIns',
    tag,
    summary: 'End all of your sign-ins but this one',
    operation: graphql(`
      mutation EndOtherSignIns {
        signInEndOthers {
          count
        }
      }
    `),
  }),
];
