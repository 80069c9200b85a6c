import { graphql } from '#generated';
import { route } from '#platform/rest/route';
import { restTasks, toRestTask } from '#features/tasks/tasks';
import { quickAddInput } from './quick-add.service.ts';

export const quickAddRoutes = [
  route({
    method: 'POST',
    path: '/api/projects/{id}/quick-add',
    name: 'quickAddTasks',
    tag: 'Tasks',
    summary: 'Add a task for each line of a text, in order',
    status: 201,
    body: quickAddInput,
    example: { text: 'Pay rent friday !high @me\nBuy stamps' },
    response: restTasks,
    operation: graphql(`
      mutation QuickAddTasks($id: ID!, $text: String!, $literal: [String!]) {
        taskQuickAdd(projectId: $id, text: $text, literal: $literal) {
          changeId
          tasks {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, ...body }),
    reply: ({ taskQuickAdd }) => ({ tasks: taskQuickAdd.tasks.map(toRestTask) }),
  }),
];
