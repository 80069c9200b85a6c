import { z } from 'zod';
import { graphql } from '#generated';
import { route, toRestEnum } from '#platform/rest/route';
import { STATUSES } from '#features/projects/columns';

export const statsRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/stats',
    name: 'getProjectStats',
    tag: 'Projects',
    summary: "Count a project's tasks by status and by assignee, leaving out zeros",
    response: z
      .object({
        by_status: z.partialRecord(z.enum(STATUSES), z.int()),
        by_assignee: z.record(z.string(), z.int()).describe("By the assignee's id, or `unassigned`."),
      })
      .meta({
        id: 'ProjectStats',
        examples: [{ by_status: { todo: 2, done: 1 }, by_assignee: { unassigned: 3 } }],
      }),
    operation: graphql(`
      query GetProjectStats($id: ID!) {
        project(id: $id) {
          stats {
            byStatus {
              status
              count
            }
            byAssignee {
              assigneeId
              count
            }
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ project: { stats } }) => ({
      by_status: Object.fromEntries(
        stats.byStatus
          .filter(({ count }) => count > 0)
          .map(({ status, count }) => [toRestEnum(status), count]),
      ),
      by_assignee: Object.fromEntries(
        stats.byAssignee.map(({ assigneeId, count }) => [assigneeId ?? 'unassigned', count]),
      ),
    }),
  }),
];
