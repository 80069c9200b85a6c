import { graphql } from '#generated';
import { route } from '#platform/rest/route';
import { restTask, restTasks, toRestTask } from '#features/tasks/tasks';
import { transferInput, transferManyInput } from './transfer.service.ts';

const shared = { method: 'POST', tag: 'Tasks' } as const;
const target = { project_id: '01990000-0000-7000-8000-000000000002' };

export const transferRoutes = [
  route({
    ...shared,
    path: '/api/tasks/{id}/transfer',
    name: 'transferTask',
    summary: 'Move a task, with its subtasks, to another project',
    versioned: true,
    body: transferInput,
    example: target,
    response: restTask,
    operation: graphql(`
      mutation TransferTask($id: ID!, $projectId: ID!, $ifVersion: Int) {
        taskTransfer(id: $id, projectId: $projectId, ifVersion: $ifVersion) {
          changeId
          task {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params, body, ifVersion }) => ({ ...params, ...body, ifVersion }),
    reply: ({ taskTransfer }) => toRestTask(taskTransfer.task),
  }),
  route({
    ...shared,
    path: '/api/tasks/bulk-transfer',
    name: 'transferTasks',
    summary: 'Move several tasks to another project: all of them, or none',
    body: transferManyInput,
    example: { ids: ['01990000-0000-7000-8000-000000000003'], ...target },
    response: restTasks,
    longList: 'tasks',
    operation: graphql(`
      mutation TransferTasks($ids: [ID!]!, $projectId: ID!) {
        taskTransferMany(ids: $ids, projectId: $projectId) {
          changeId
          tasks {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ body }) => body,
    reply: ({ taskTransferMany }) => ({ tasks: taskTransferMany.tasks.map(toRestTask) }),
  }),
];
