import { graphql } from '../../generated/index.ts';
import { route } from '../../platform/rest/route.ts';
import { taskCreateInput, taskUpdateInput } from './task.inputs.ts';
import { restTask, toRestTask, toTaskInput } from './task.rest.ts';

const tag = 'Tasks';

export const taskRoutes = [
  route({
    method: 'POST',
    path: '/api/projects/{id}/tasks',
    name: 'createTask',
    tag,
    summary: 'Add a task to a project',
    status: 201,
    body: taskCreateInput,
    example: { title: 'Write the launch post', priority: 'high', due_date: '2099-03-12' },
    response: restTask,
    operation: graphql(`
      mutation CreateTask($input: TaskCreateInput!) {
        taskCreate(input: $input) {
          task {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ input: { ...toTaskInput(body), projectId: params.id } }),
    reply: ({ taskCreate }) => toRestTask(taskCreate.task),
  }),
  route({
    method: 'GET',
    path: '/api/tasks/{id}',
    name: 'getTask',
    tag,
    summary: 'Get a task',
    response: restTask,
    operation: graphql(`
      query GetTask($id: ID!) {
        task(id: $id) {
          ...RestTask
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ task }) => toRestTask(task),
  }),
  route({
    method: 'PATCH',
    path: '/api/tasks/{id}',
    name: 'updateTask',
    tag,
    summary: 'Change the fields sent; null clears one',
    body: taskUpdateInput,
    example: { status: 'done', assignee_id: null },
    response: restTask,
    operation: graphql(`
      mutation UpdateTask($id: ID!, $input: TaskUpdateInput!) {
        taskUpdate(id: $id, input: $input) {
          task {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ id: params.id, input: toTaskInput(body) }),
    reply: ({ taskUpdate }) => toRestTask(taskUpdate.task),
  }),
  route({
    method: 'DELETE',
    path: '/api/tasks/{id}',
    name: 'deleteTask',
    tag,
    summary: 'Delete a task',
    operation: graphql(`
      mutation DeleteTask($id: ID!) {
        taskDelete(id: $id) {
          task {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
