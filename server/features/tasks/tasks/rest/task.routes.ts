import { z } from 'zod';
import { graphql } from '#generated';
import { ignoringNull } from '#platform/rest/input';
import { route } from '#platform/rest/route';
import { taskCreateInput, taskSentInput, taskTextInput } from '../task.inputs.ts';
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
    versioned: true,
    body: taskCreateInput,
    example: { title: 'Write the launch post', priority: 'high', due_date: '2099-03-12' },
    response: restTask,
    operation: graphql(`
      mutation CreateTask($input: TaskCreateInput!) {
        taskCreate(input: $input) {
          changeId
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
    versioned: true,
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
    versioned: true,
    body: ignoringNull(taskSentInput, ['title', 'status', 'priority', 'columnId', 'archived']).extend({
      base: taskTextInput.optional(),
      version: z
        .int32()
        .min(1)
        .optional()
        .catch(undefined)
        .describe('As it was read, where the whole task is sent back.'),
    }),
    example: { status: 'done', assignee_id: null },
    response: restTask,
    operation: graphql(`
      mutation UpdateTask(
        $id: ID!
        $input: TaskUpdateInput!
        $base: TaskTextInput
        $ifVersion: Int
        $version: Int
      ) {
        taskUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion, readAtVersion: $version) {
          changeId
          task {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params, body: { base, version, ...fields }, ifVersion }) => ({
      id: params.id,
      input: toTaskInput(fields),
      base,
      ifVersion,
      version,
    }),
    reply: ({ taskUpdate }) => toRestTask(taskUpdate.task),
  }),
  route({
    method: 'DELETE',
    path: '/api/tasks/{id}',
    name: 'deleteTask',
    tag,
    summary: 'Put a task in the trash',
    versioned: true,
    operation: graphql(`
      mutation DeleteTask($id: ID!, $ifVersion: Int) {
        taskDelete(id: $id, ifVersion: $ifVersion) {
          changeId
        }
      }
    `),
    variables: ({ params, ifVersion }) => ({ ...params, ifVersion }),
  }),
];
