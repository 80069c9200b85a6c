import { graphql } from '#generated';
import { route } from '#platform/rest/route';
import { taskIds, taskUpdateInput } from '../task.inputs.ts';
import { restTasks, toRestTask, toTaskInput } from './task.rest.ts';

const ids = ['01990000-0000-7000-8000-000000000003'];

export const taskBulkRoutes = [
  route({
    method: 'POST',
    path: '/api/tasks/bulk-update',
    name: 'updateTasks',
    tag: 'Tasks',
    summary: 'Make the same change to several tasks: all of them, or none',
    body: taskIds.extend(taskUpdateInput.shape),
    example: { ids, archived: true },
    response: restTasks,
    longList: 'tasks',
    operation: graphql(`
      mutation UpdateTasks($ids: [ID!]!, $input: TaskUpdateInput!) {
        taskUpdateMany(ids: $ids, input: $input) {
          changeId
          tasks {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ body: { ids, ...fields } }) => ({ ids, input: toTaskInput(fields) }),
    reply: ({ taskUpdateMany }) => ({ tasks: taskUpdateMany.tasks.map(toRestTask) }),
  }),
  route({
    method: 'POST',
    path: '/api/tasks/bulk-delete',
    name: 'deleteTasks',
    tag: 'Tasks',
    summary: 'Put several tasks in the trash: all of them, or none',
    body: taskIds,
    example: { ids },
    operation: graphql(`
      mutation DeleteTasks($ids: [ID!]!) {
        taskDeleteMany(ids: $ids) {
          changeId
        }
      }
    `),
    variables: ({ body }) => body,
  }),
];
