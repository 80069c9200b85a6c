import { z } from 'zod';
import { graphql } from '#generated';
import type { RestMemberFragment } from '#generated/graphql';
import { searchQuery } from '#platform/rest/list-query';
import { route, toGraphqlEnum, toRestEnum } from '#platform/rest/route';
import { oneOf } from '#platform/validation';
import { restUser } from '#features/identity/users';
import { restProject, ROLES, toRestProject } from '#features/projects/projects';
import { handOverInput, roleInput } from './member.service.ts';

const tag = 'Members';

const restMember = z
  .object({
    user: restUser,
    role: z.enum(['owner', ...ROLES, 'removed']),
    through_tasks: z.boolean().describe('An editor only while they have or made a task here.'),
  })
  .meta({
    id: 'Member',
    examples: [
      {
        user: { id: '01990000-0000-7000-8000-000000000001', name: 'Ana Silva', email: 'ana@example.com' },
        role: 'editor',
        through_tasks: false,
      },
    ],
  });

graphql(`
  fragment RestMember on Member {
    user {
      ...RestUser
    }
    role
    through_tasks: throughTasks
  }
`);

const toRestMember = (member: RestMemberFragment): z.output<typeof restMember> => ({
  ...member,
  role: toRestEnum(member.role),
});

export const memberRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/members',
    name: 'listMembers',
    tag,
    summary: 'List the people in a project with their roles, the owner first',
    query: searchQuery.extend({
      removed: oneOf(['include']).optional().describe('Also lists those who left or were removed.'),
    }),
    response: z.object({ members: z.array(restMember) }),
    operation: graphql(`
      query ListMembers($id: ID!, $search: String, $includeRemoved: Boolean) {
        project(id: $id) {
          members(search: $search, includeRemoved: $includeRemoved) {
            ...RestMember
          }
        }
      }
    `),
    variables: ({ params, query }) => ({
      ...params,
      search: query.s,
      includeRemoved: query.removed === 'include',
    }),
    reply: ({ project }) => ({ members: project.members.map(toRestMember) }),
  }),
  route({
    method: 'PUT',
    path: '/api/projects/{id}/members/{user_id}',
    name: 'setMember',
    tag,
    summary: 'Add a person, change their role, or let them back in',
    body: roleInput,
    example: { role: 'editor' },
    response: restMember,
    operation: graphql(`
      mutation SetMember($projectId: ID!, $userId: ID!, $role: MemberRole!) {
        memberSet(projectId: $projectId, userId: $userId, role: $role) {
          changeId
          member {
            ...RestMember
          }
        }
      }
    `),
    variables: ({ params, body }) => ({
      projectId: params.id,
      userId: params.user_id,
      role: toGraphqlEnum(body.role),
    }),
    reply: ({ memberSet }) => toRestMember(memberSet.member),
  }),
  route({
    method: 'DELETE',
    path: '/api/projects/{id}/members/{user_id}',
    name: 'removeMember',
    tag,
    summary: "End a person's access at once, or leave",
    operation: graphql(`
      mutation RemoveMember($projectId: ID!, $userId: ID!) {
        memberRemove(projectId: $projectId, userId: $userId) {
          changeId
        }
      }
    `),
    variables: ({ params }) => ({ projectId: params.id, userId: params.user_id }),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/hand-over',
    name: 'handOverProject',
    tag,
    summary: 'Make someone else the owner, and stay as a member',
    body: handOverInput,
    example: { owner_id: '01990000-0000-7000-8000-000000000001', stay_as: 'admin' },
    response: restProject,
    operation: graphql(`
      mutation HandOverProject($id: ID!, $ownerId: ID!, $stayAs: MemberRole!) {
        projectHandOver(id: $id, ownerId: $ownerId, stayAs: $stayAs) {
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ params, body }) => ({
      ...params,
      ownerId: body.ownerId,
      stayAs: toGraphqlEnum(body.stayAs),
    }),
    reply: ({ projectHandOver }) => toRestProject(projectHandOver.project),
  }),
];
