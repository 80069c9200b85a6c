import { z } from 'zod';
import { graphql } from '#generated';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { restProject, toRestProject } from '#features/projects/projects';
import { restTask, restTaskList, toRestTask, toRestTaskList } from '#features/tasks/tasks';

const tag = 'Trash';

export const trashRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/trash',
    name: 'listTrashedTasks',
    tag,
    summary: "List a project's deleted tasks, latest first",
    query: listQuery,
    response: restTaskList,
    operation: graphql(`
      query ListTrashedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        project(id: $id) {
          trashedTasks(search: $search, first: $first, offset: $offset) {
            nodes {
              ...RestTask
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ project }) => toRestTaskList(project.trashedTasks),
  }),
  route({
    method: 'GET',
    path: '/api/trash/projects',
    name: 'listTrashedProjects',
    tag,
    summary: 'List your deleted projects, latest first',
    query: listQuery,
    response: z.object({ projects: z.array(restProject), total: z.int() }),
    operation: graphql(`
      query ListTrashedProjects($search: String, $first: Int!, $offset: Int!) {
        page: trashedProjects(search: $search, first: $first, offset: $offset) {
          nodes {
            ...RestProject
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ search: query.s, ...pageOf(query) }),
    reply: ({ page }) => ({ projects: page.nodes.map(toRestProject), total: page.totalCount }),
  }),
  route({
    method: 'POST',
    path: '/api/tasks/{id}/restore',
    name: 'restoreTask',
    tag,
    summary: 'Take a task out of the trash',
    response: restTask,
    operation: graphql(`
      mutation RestoreTask($id: ID!) {
        taskRestore(id: $id) {
          changeId
          task {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ taskRestore }) => toRestTask(taskRestore.task),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/restore',
    name: 'restoreProject',
    tag,
    summary: 'Take a project out of the trash, with its tasks',
    response: restProject,
    operation: graphql(`
      mutation RestoreProject($id: ID!) {
        projectRestore(id: $id) {
          changeId
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ projectRestore }) => toRestProject(projectRestore.project),
  }),
];
