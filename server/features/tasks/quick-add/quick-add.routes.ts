import { z } from 'zod';
import { graphql } from '#generated';
import { route, toRestEnum } from '#platform/rest/route';
import { restUser } from '#features/identity/users';
import { restLabel, toRestLabel } from '#features/projects/labels';
import { PRIORITIES, restTasks, toRestTask } from '#features/tasks/tasks';
import { quickAddInput } from './quick-add.service.ts';

const restLine = z.object({
  title: z.string(),
  priority: z.enum(PRIORITIES).nullable(),
  assignee: restUser.nullable(),
  due_date: z.iso.date().nullable(),
  recurrence: z.string().nullable().describe('An RRULE.'),
  labels: z.array(restLabel),
  missing_labels: z
    .array(z.object({ name: z.string(), text: z.string() }))
    .describe('Words with `#` that name no label, if you may add one. They stay in the title until you do.'),
  phrases: z.array(z.string()).describe('What was taken out of the title.'),
});

export const quickAddRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/quick-add',
    name: 'previewQuickAdd',
    tag: 'Tasks',
    summary: 'Show what quick add would make of a text',
    query: z.object({
      text: quickAddInput.shape.text.default(''),
      literal: z
        .preprocess((sent) => [sent].flat(), z.array(z.string()))
        .optional()
        .describe('A phrase to leave in the title. Repeat it for several.'),
    }),
    response: z.object({ lines: z.array(restLine) }),
    operation: graphql(`
      query PreviewQuickAdd($id: ID!, $text: String!, $literal: [String!]) {
        quickAddPreview(projectId: $id, text: $text, literal: $literal) {
          title
          priority
          assignee {
            ...RestUser
          }
          due_date: dueDate
          recurrence
          labels {
            ...RestLabel
          }
          missing_labels: missingLabels {
            name
            text
          }
          phrases {
            text
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, ...query }),
    reply: ({ quickAddPreview }) => ({
      lines: quickAddPreview.map((line) => ({
        ...line,
        priority: line.priority && toRestEnum(line.priority),
        labels: line.labels.map(toRestLabel),
        phrases: line.phrases.map(({ text }) => text),
      })),
    }),
  }),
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
