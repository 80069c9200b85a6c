import { z } from 'zod';
import { graphql } from '#generated';
import { listQuery, pageOf, searchQuery } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { restTaskList, restTasks, toRestTask, toRestTaskList } from '#features/tasks/tasks';

const tag = 'Dependencies';

export const dependencyRoutes = [
  route({
    method: 'GET',
    path: '/api/tasks/{id}/blockers',
    name: 'listBlockers',
    tag,
    summary: 'List the tasks that a task waits for',
    query: searchQuery,
    response: restTasks.extend({
      hidden: z.int().describe('How many more are in projects that you may not see.'),
    }),
    operation: graphql(`
      query ListBlockers($id: ID!, $search: String) {
        task(id: $id) {
          blockedBy(search: $search) {
            ...RestTask
          }
          hiddenBlockerCount
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s }),
    reply: ({ task }) => ({ tasks: task.blockedBy.map(toRestTask), hidden: task.hiddenBlockerCount }),
  }),
  route({
    method: 'GET',
    path: '/api/tasks/{id}/blocks',
    name: 'listBlockedTasks',
    tag,
    summary: 'List the tasks that wait for a task',
    query: listQuery,
    response: restTaskList,
    operation: graphql(`
      query ListBlockedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        task(id: $id) {
          blocks(search: $search, first: $first, offset: $offset) {
            nodes {
              ...RestTask
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ task }) => toRestTaskList(task.blocks),
  }),
  route({
    method: 'PUT',
    path: '/api/tasks/{id}/blockers/{blocker_id}',
    name: 'addBlocker',
    tag,
    summary: 'Make a task wait for another; a cycle is refused with 400',
    operation: graphql(`
      mutation AddBlocker($id: ID!, $blockerId: ID!) {
        taskBlockerAdd(id: $id, blockerId: $blockerId) {
          changeId
        }
      }
    `),
    variables: ({ params }) => ({ id: params.id, blockerId: params.blocker_id }),
  }),
  route({
    method: 'DELETE',
    path: '/api/tasks/{id}/blockers/{blocker_id}',
    name: 'removeBlocker',
    tag,
    summary: 'Stop a task waiting for another',
    operation: graphql(`
      mutation RemoveBlocker($id: ID!, $blockerId: ID!) {
        taskBlockerRemove(id: $id, blockerId: $blockerId) {
          changeId
        }
      }
    `),
    variables: ({ params }) => ({ id: params.id, blockerId: params.blocker_id }),
  }),
  route({
    method: 'DELETE',
    path: '/api/tasks/{id}/hidden-blockers',
    name: 'removeHiddenBlockers',
    tag,
    summary: 'Stop a task waiting for all those that you may not see',
    operation: graphql(`
      mutation RemoveHiddenBlockers($id: ID!) {
        taskHiddenBlockersRemove(id: $id) {
          changeId
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
