import { z } from 'zod';
import { graphql } from '#generated';
import { ignoringNull } from '#platform/rest/input';
import { listQuery, pageOf, searchQuery } from '#platform/rest/list-query';
import { route, toGraphqlEnum } from '#platform/rest/route';
import { clearable } from '#platform/validation';
import { restUserList } from '#features/identity/users';
import { archivedFilter } from './archived-filter.ts';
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
    query: listQuery.extend({ archived: clearable(archivedFilter).describe('`include` by default.') }),
    response: z.object({
      projects: z.array(restProject),
      total: z.int(),
      page: z.object({ limit: z.int(), offset: z.int() }),
    }),
    operation: graphql(`
      query ListProjects($search: String, $archived: ArchivedFilter, $first: Int!, $offset: Int!) {
        projects(search: $search, archived: $archived, first: $first, offset: $offset) {
          nodes {
            ...RestProject
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({
      search: query.s,
      archived: toGraphqlEnum(query.archived),
      ...pageOf(query),
    }),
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
    variables: ({ body }) => ({ input: { ...body, columnPreset: toGraphqlEnum(body.columnPreset) } }),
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
    method: 'POST',
    path: '/api/projects/{id}/archive',
    name: 'archiveProject',
    tag,
    summary: 'Archive a project, which makes it read-only',
    response: restProject,
    operation: graphql(`
      mutation ArchiveProject($id: ID!) {
        projectArchive(id: $id) {
          changeId
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ projectArchive }) => toRestProject(projectArchive.project),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/unarchive',
    name: 'unarchiveProject',
    tag,
    summary: 'Bring back an archived project',
    response: restProject,
    operation: graphql(`
      mutation UnarchiveProject($id: ID!) {
        projectUnarchive(id: $id) {
          changeId
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ projectUnarchive }) => toRestProject(projectUnarchive.project),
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
