import { z } from 'zod';
import type { RestTaskFragment, TaskFilter } from '../../generated/graphql.ts';
import { graphql } from '../../generated/index.ts';
import { MAX_PAGE_SIZE } from '../../platform/paging/connection.ts';
import { listQuery, pageOf } from '../../platform/rest/list-query.ts';
import { route, toGraphqlEnum } from '../../platform/rest/route.ts';
import { clearable, uuid } from '../../platform/validation.ts';
import { restProject, toRestProject } from '../projects/index.ts';
import { priority, status } from './task.inputs.ts';
import { restTask, toRestTask } from './task.rest.ts';

const taskListQuery = listQuery.extend({
  status: clearable(status),
  priority: clearable(priority),
  assignee: clearable(uuid).describe("The assignee's id."),
});

function filterOf(query: z.output<typeof taskListQuery>): TaskFilter {
  const [status, priority] = [toGraphqlEnum(query.status), toGraphqlEnum(query.priority)];
  return {
    search: query.s,
    statuses: status && [status],
    priorities: priority && [priority],
    assigneeId: query.assignee,
  };
}

const taskList = z.object({ tasks: z.array(restTask), total: z.int() }).meta({ id: 'TaskList' });

function toTaskList(page: { nodes: RestTaskFragment[]; totalCount: number }): z.output<typeof taskList> {
  return { tasks: page.nodes.map(toRestTask), total: page.totalCount };
}

const projectWithTasks = graphql(`
  query GetProject($id: ID!, $first: Int!, $after: String) {
    project(id: $id) {
      ...RestProject
      tasks(first: $first, after: $after) {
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
    response: restProject.extend({ tasks: z.array(restTask) }),
    operation: projectWithTasks,
    variables: ({ params }) => ({ id: params.id, first: MAX_PAGE_SIZE }),
    async reply({ project }, { run }) {
      let page = project.tasks;
      const tasks = page.nodes.map(toRestTask);
      while (page.pageInfo.hasNextPage) {
        const next = { id: project.id, first: MAX_PAGE_SIZE, after: page.pageInfo.endCursor };
        page = (await run(projectWithTasks, next)).project.tasks;
        tasks.push(...page.nodes.map(toRestTask));
      }
      return { ...toRestProject(project), tasks };
    },
  }),
  route({
    method: 'GET',
    path: '/api/projects/{id}/tasks',
    name: 'listProjectTasks',
    tag: 'Tasks',
    summary: "List a project's tasks, newest first",
    query: taskListQuery,
    response: taskList,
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
    reply: ({ project }) => toTaskList(project.tasks),
  }),
  route({
    method: 'GET',
    path: '/api/tasks',
    name: 'listTasks',
    tag: 'Tasks',
    summary: 'List the tasks of all your projects, newest first',
    query: taskListQuery,
    response: taskList,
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
    reply: ({ tasks }) => toTaskList(tasks),
  }),
];
