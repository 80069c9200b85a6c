import { z } from 'zod';
import { graphql } from '#generated';
import type { RestInvitationFragment } from '#generated/graphql';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route, toGraphqlEnum, toRestEnum } from '#platform/rest/route';
import { restUser } from '#features/identity/users';
import { restProject, ROLES, toRestProject } from '#features/projects/projects';
import { tokenInput } from './invitation.acceptance.ts';
import { invitationInput } from './invitation.service.ts';

const tag = 'Invitations';

const restInvitation = z
  .object({
    id: z.guid(),
    role: z.enum(ROLES),
    email: z.string().nullable(),
    inviter: restUser,
    created_at: z.iso.datetime(),
    expires_at: z.iso.datetime(),
  })
  .meta({
    id: 'Invitation',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000008',
        role: 'editor',
        email: 'ana@example.com',
        inviter: { id: '01990000-0000-7000-8000-000000000001', name: 'Test User', email: 'test@example.com' },
        created_at: '2027-01-04T09:00:00.000Z',
        expires_at: '2027-01-11T09:00:00.000Z',
      },
    ],
  });

graphql(`
  fragment RestInvitation on Invitation {
    id
    role
    email
    inviter {
      ...RestUser
    }
    created_at: createdAt
    expires_at: expiresAt
  }
`);

const toRestInvitation = (invitation: RestInvitationFragment): z.output<typeof restInvitation> => ({
  ...invitation,
  role: toRestEnum(invitation.role),
});

// A token travels in a body, because paths are logged.
export const invitationRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/invitations',
    name: 'listInvitations',
    tag,
    summary: 'List the invitations that can still be accepted, newest first',
    query: listQuery,
    response: z.object({ invitations: z.array(restInvitation), total: z.int() }),
    operation: graphql(`
      query ListInvitations($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        project(id: $id) {
          invitations(search: $search, first: $first, offset: $offset) {
            nodes {
              ...RestInvitation
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ project: { invitations } }) => ({
      invitations: invitations.nodes.map(toRestInvitation),
      total: invitations.totalCount,
    }),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/invitations',
    name: 'createInvitation',
    tag,
    summary: 'Make an invitation, and get its link this once',
    status: 201,
    body: invitationInput,
    example: { role: 'editor', email: 'ana@example.com', expires_in_days: 7 },
    response: restInvitation.extend({ token: z.string(), url: z.string(), mailed: z.boolean() }),
    operation: graphql(`
      mutation CreateInvitation($id: ID!, $input: InvitationCreateInput!) {
        invitationCreate(projectId: $id, input: $input) {
          token
          url
          mailed
          invitation {
            ...RestInvitation
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, input: { ...body, role: toGraphqlEnum(body.role) } }),
    reply: ({ invitationCreate: { invitation, ...link } }) => ({ ...toRestInvitation(invitation), ...link }),
  }),
  route({
    method: 'DELETE',
    path: '/api/invitations/{id}',
    name: 'revokeInvitation',
    tag,
    summary: 'End an invitation',
    operation: graphql(`
      mutation RevokeInvitation($id: ID!) {
        invitationRevoke(id: $id) {
          invitation {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
  }),
  route({
    method: 'POST',
    path: '/api/invitations/accept',
    name: 'acceptInvitation',
    tag,
    summary: 'Join the project that an invitation leads to',
    body: tokenInput,
    example: { token: 'the-token-of-a-link' },
    response: restProject,
    operation: graphql(`
      mutation AcceptInvitation($token: String!) {
        invitationAccept(token: $token) {
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ body }) => body,
    reply: ({ invitationAccept }) => toRestProject(invitationAccept.project),
  }),
];
