import { z } from 'zod';
import { MAX_PAGE_SIZE } from '#common/limits';
import { graphql } from '#generated';
import { PAGE_BYTES } from '#platform/paging/pages';
import { pageOf } from '#platform/rest/list-query';
import { route, toGraphqlEnum } from '#platform/rest/route';
import { restProject, toRestProject } from '#features/projects/projects';
import {
  archived,
  filterOf,
  restTask,
  restTaskList,
  taskListQuery,
  toRestTask,
  toRestTaskList,
} from './task.rest.ts';

const projectWithTasks = graphql(`
  query GetProject($id: ID!, $archived: ArchivedFilter, $first: Int!, $maxBytes: Int!, $after: String) {
    project(id: $id) {
      ...RestProject
      tasks(filter: { archived: $archived }, first: $first, maxBytes: $maxBytes, after: $after) {
        nodes {
          ...RestTask
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export const taskListRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}',
    name: 'getProject',
    tag: 'Projects',
    summary: 'Get a project with all of its tasks, newest first',
    versioned: true,
    query: z.object({ archived }),
    response: restProject.extend({ tasks: z.array(restTask) }),
    operation: projectWithTasks,
    variables: ({ params, query }) => ({
      id: params.id,
      archived: toGraphqlEnum(query.archived),
      first: MAX_PAGE_SIZE,
      maxBytes: PAGE_BYTES,
    }),
    reply: ({ project }) => ({ ...toRestProject(project), tasks: project.tasks.nodes.map(toRestTask) }),
    wholeList: { name: 'tasks', pageInfo: ({ project }) => project.tasks.pageInfo },
  }),
  route({
    method: 'GET',
    path: '/api/projects/{id}/tasks',
    name: 'listProjectTasks',
    tag: 'Tasks',
    summary: "List a project's tasks, newest first",
    query: taskListQuery,
    response: restTaskList,
    operation: graphql(`
      query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {
        project(id: $id) {
          tasks(filter: $filter, first: $first, offset: $offset) {
            nodes {
              ...RestTask
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ id: params.id, filter: filterOf(query), ...pageOf(query) }),
    reply: ({ project }) => toRestTaskList(project.tasks),
  }),
  route({
    method: 'GET',
    path: '/api/tasks',
    name: 'listTasks',
    tag: 'Tasks',
    summary: 'List the tasks of all your projects, newest first',
    query: taskListQuery,
    response: restTaskList,
    operation: graphql(`
      query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {
        tasks(filter: $filter, first: $first, offset: $offset) {
          nodes {
            ...RestTask
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ filter: filterOf(query), ...pageOf(query) }),
    reply: ({ tasks }) => toRestTaskList(tasks),
  }),
  route({
    method: 'GET',
    path: '/api/my-tasks',
    name: 'listMyTasks',
    tag: 'Tasks',
    summary: 'List what is assigned to you and not done, soonest due first',
    query: taskListQuery.omit({ assignee: true }),
    response: restTaskList,
    operation: graphql(`
      query ListMyTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {
        myTasks(filter: $filter, first: $first, offset: $offset) {
          nodes {
            ...RestTask
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ filter: filterOf(query), ...pageOf(query) }),
    reply: ({ myTasks }) => toRestTaskList(myTasks),
  }),
];
