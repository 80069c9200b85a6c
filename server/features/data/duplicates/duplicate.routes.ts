import { graphql } from '#generated';
import { route } from '#platform/rest/route';
import { restProject, toRestProject } from '#features/projects/projects';
import { restTask, restTasks, taskIds, toRestTask } from '#features/tasks/tasks';
import { projectDuplicateInput, taskDuplicateInput } from './duplicate.inputs.ts';

export const duplicateRoutes = [
  route({
    method: 'POST',
    path: '/api/tasks/{id}/duplicate',
    name: 'duplicateTask',
    tag: 'Tasks',
    summary: 'Put a copy of a task straight after it',
    status: 201,
    versioned: true,
    body: taskDuplicateInput,
    isBodyOptional: true,
    example: { with_subtasks: true },
    response: restTask,
    operation: graphql(`
      mutation DuplicateTask($id: ID!, $withSubtasks: Boolean) {
        taskDuplicate(id: $id, withSubtasks: $withSubtasks) {
          changeId
          task {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, ...body }),
    reply: ({ taskDuplicate }) => toRestTask(taskDuplicate.task),
  }),
  route({
    method: 'POST',
    path: '/api/tasks/bulk-duplicate',
    name: 'duplicateTasks',
    tag: 'Tasks',
    summary: 'Duplicate several tasks: all of them, or none',
    status: 201,
    body: taskIds.extend(taskDuplicateInput.shape),
    example: { ids: ['01990000-0000-7000-8000-000000000003'] },
    response: restTasks,
    longList: 'tasks',
    operation: graphql(`
      mutation DuplicateTasks($ids: [ID!]!, $withSubtasks: Boolean) {
        taskDuplicateMany(ids: $ids, withSubtasks: $withSubtasks) {
          changeId
          tasks {
            ...RestTask
          }
        }
      }
    `),
    variables: ({ body }) => body,
    reply: ({ taskDuplicateMany }) => ({ tasks: taskDuplicateMany.tasks.map(toRestTask) }),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/duplicate',
    name: 'duplicateProject',
    tag: 'Projects',
    summary: 'Make a copy of a project, which you own',
    status: 201,
    versioned: true,
    body: projectDuplicateInput,
    example: { name: 'Autumn relaunch' },
    response: restProject,
    operation: graphql(`
      mutation DuplicateProject($id: ID!, $input: ProjectDuplicateInput!) {
        projectDuplicate(id: $id, input: $input) {
          changeId
          project {
            ...RestProject
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, input: body }),
    reply: ({ projectDuplicate }) => toRestProject(projectDuplicate.project),
  }),
];
