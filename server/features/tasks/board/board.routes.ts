import { graphql } from '#generated';
import { pageOf } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import {
  filterOf,
  restTask,
  restTaskList,
  taskListQuery,
  toRestTask,
  toRestTaskList,
} from '#features/tasks/tasks';
import { columnDeleteInput, taskMoveInput } from './board.service.ts';

const tag = 'Board';

export const boardRoutes = [
  route({
    method: 'GET',
    path: '/api/columns/{id}/tasks',
    name: 'listColumnTasks',
    tag,
    summary: "List a column's tasks, in board order",
    query: taskListQuery,
    response: restTaskList,
    operation: graphql(`
      query ListColumnTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {
        column(id: $id) {
          tasks(filter: $filter, first: $first, offset: $offset) {
            nodes {
              ...RestTask
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, filter: filterOf(query), ...pageOf(query) }),
    reply: ({ column }) => toRestTaskList(column.tasks),
  }),
  route({
    method: 'DELETE',
    path: '/api/columns/{id}',
    name: 'deleteColumn',
    tag,
    summary: 'Delete a column, and move its tasks to another',
    query: columnDeleteInput,
    operation: graphql(`
      mutation DeleteColumn($id: ID!, $moveToId: ID) {
        columnDelete(id: $id, moveToId: $moveToId) {
          changeId
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, ...query }),
  }),
  route({
    method: 'POST',
    path: '/api/tasks/{id}/move',
    name: 'moveTask',
    tag,
    summary: "Move a task on the board, which gives it the column's status",
    versioned: true,
    body: taskMoveInput,
    example: { column_id: '01990000-0000-7000-8000-000000000004', after_id: null },
    response: restTask,
    operation: graphql(`
      mutation MoveTask($id: ID!, $columnId: ID!, $afterId: ID, $ifVersion: Int) {
        taskMove(id: $id, columnId: $columnId, afterId: $afterId, ifVersion: $ifVersion) {
          changeId
          task {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params, body, ifVersion }) => ({ ...params, ...body, ifVersion }),
    reply: ({ taskMove }) => toRestTask(taskMove.task),
  }),
];
