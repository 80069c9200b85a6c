import { snakeCase } from 'es-toolkit';
import { z } from 'zod';
import { graphql } from '#generated';
import type { RestHistoryFragment } from '#generated/graphql';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { restUser } from '#features/identity/users';

const restEvent = z
  .object({
    id: z.guid(),
    number: z.int(),
    type: z.string(),
    change_id: z.guid(),
    subject_id: z.guid(),
    subject_name: z.string().nullable(),
    actor: restUser.nullable(),
    changes: z.array(
      z.object({ field: z.string(), before: z.string().nullable(), after: z.string().nullable() }),
    ),
    created_at: z.iso.datetime(),
  })
  .meta({
    id: 'Event',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000005',
        number: 12,
        type: 'task.updated',
        change_id: '01990000-0000-7000-8000-000000000006',
        subject_id: '01990000-0000-7000-8000-000000000003',
        subject_name: 'Write the launch post',
        actor: null,
        changes: [{ field: 'priority', before: 'medium', after: 'high' }],
        created_at: '2027-01-05T14:30:00.000Z',
      },
    ],
  });

const restHistory = z.object({ events: z.array(restEvent), total: z.int() });

graphql(`
  fragment RestHistory on EventConnection {
    nodes {
      id
      number
      type
      change_id: changeId
      subject_id: subjectId
      subject_name: subjectName
      actor {
        ...RestUser
      }
      changes {
        field
        before
        after
      }
      created_at: createdAt
    }
    totalCount
  }
`);

const toRestHistory = ({ nodes, totalCount }: RestHistoryFragment): z.output<typeof restHistory> => ({
  events: nodes.map((event) => ({
    ...event,
    changes: event.changes.map((change) => ({ ...change, field: snakeCase(change.field) })),
  })),
  total: totalCount,
});

const shared = { method: 'GET', tag: 'History', query: listQuery, response: restHistory } as const;

export const historyRoutes = [
  route({
    ...shared,
    path: '/api/projects/{id}/history',
    name: 'getProjectHistory',
    summary: 'List what happened in a project, newest first',
    operation: graphql(`
      query GetProjectHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        project(id: $id) {
          history(search: $search, first: $first, offset: $offset) {
            ...RestHistory
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ project }) => toRestHistory(project.history),
  }),
  route({
    ...shared,
    path: '/api/tasks/{id}/history',
    name: 'getTaskHistory',
    summary: 'List what happened to a task, newest first',
    operation: graphql(`
      query GetTaskHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        task(id: $id) {
          history(search: $search, first: $first, offset: $offset) {
            ...RestHistory
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ task }) => toRestHistory(task.history),
  }),
];
