import { z } from 'zod';
import { graphql } from '#generated';
import { ignoringNull } from '#platform/rest/input';
import { listQuery, pageOf, searchQuery } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { restUserList } from '#features/identity/users';
import { projectCreateInput, projectSentInput, projectTextInput } from './project.inputs.ts';
import { restProject, toRestProject } from './project.rest.ts';

const tag = 'Projects';

export const projectRoutes = [
  route({
    method: 'GET',
    path: '/api/projects',
    name: 'listProjects',
    tag,
    summary: 'List the projects that you own or work in, newest first',
    query: listQuery,
    response: z.object({
      projects: z.array(restProject),
      total: z.int(),
      page: z.object({ limit: z.int(), offset: z.int() }),
    }),
    operation: graphql(`
      query ListProjects($search: String, $first: Int!, $offset: Int!) {
        projects(search: $search, first: $first, offset: $offset) {
          nodes {
            ...RestProject
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ search: query.s, ...pageOf(query) }),
    reply: ({ projects }, { query }) => ({
      projects: projects.nodes.map(toRestProject),
      total: projects.totalCount,
      page: { limit: query.limit, offset: pageOf(query).offset },
    }),
  }),
  route({
    method: 'POST',
    path: '/api/projects',
    name: 'createProject',
    tag,
    summary: 'Make a project',
    status: 201,
    versioned: true,
    body: projectCreateInput,
    example: { name: 'Website', description: 'The spring relaunch' },
    response: restProject,
    operation: graphql(`
      mutation CreateProject($input: ProjectCreateInput!) {
        projectCreate(input: $input) {
          changeId
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ projectCreate }) => toRestProject(projectCreate.project),
  }),
  route({
    method: 'PATCH',
    path: '/api/projects/{id}',
    name: 'updateProject',
    tag,
    summary: 'Change the fields sent, or hand the project over',
    versioned: true,
    body: ignoringNull(projectSentInput, ['name', 'key', 'ownerId']).extend({
      base: projectTextInput.optional(),
    }),
    example: { name: 'Website relaunch' },
    response: restProject,
    operation: graphql(`
      mutation UpdateProject(
        $id: ID!
        $input: ProjectUpdateInput!
        $base: ProjectTextInput
        $ifVersion: Int
      ) {
        projectUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion) {
          changeId
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ params, body: { base, ...input }, ifVersion }) => ({
      id: params.id,
      input,
      base,
      ifVersion,
    }),
    reply: ({ projectUpdate }) => toRestProject(projectUpdate.project),
  }),
  route({
    method: 'DELETE',
    path: '/api/projects/{id}',
    name: 'deleteProject',
    tag,
    summary: 'Put a project in the trash, with its tasks',
    versioned: true,
    operation: graphql(`
      mutation DeleteProject($id: ID!, $ifVersion: Int) {
        projectDelete(id: $id, ifVersion: $ifVersion) {
          changeId
        }
      }
    `),
    variables: ({ params, ifVersion }) => ({ ...params, ifVersion }),
  }),
  route({
    method: 'GET',
    path: '/api/projects/{id}/collaborators',
    name: 'listCollaborators',
    tag,
    summary: 'List everyone who may see the project',
    query: searchQuery,
    response: restUserList,
    operation: graphql(`
      query ListCollaborators($id: ID!, $search: String) {
        project(id: $id) {
          users: collaborators(search: $search) {
            ...RestUser
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ id: params.id, search: query.s }),
    reply: ({ project }) => project,
  }),
];
