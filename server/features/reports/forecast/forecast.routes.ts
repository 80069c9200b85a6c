import { z } from 'zod';
import { graphql } from '#generated';
import { route, toRestEnum } from '#platform/rest/route';
import { filterOf, taskListQuery } from '#features/tasks/tasks';
import { REASONS } from './forecast.types.ts';
import type { NoDatesReason } from './simulation.ts';

const dayWith = (percent: number): z.ZodType<string | null> =>
  z.iso.date().nullable().describe(`They are done by the end of this day with ${percent}% likelihood.`);

export const forecastRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/forecast',
    name: 'getProjectForecast',
    tag: 'Projects',
    summary: "Forecast when a project's open tasks, or those of a filter, will be done",
    query: taskListQuery.omit({ page: true, limit: true }),
    response: z
      .object({
        remaining: z.int().describe('The number of open tasks.'),
        p50: dayWith(50),
        p85: dayWith(85),
        p95: dayWith(95),
        reason: z
          .enum(Object.keys(REASONS) as NoDatesReason[])
          .optional()
          .describe('Why the dates are null. Absent when they are not.'),
      })
      .meta({
        id: 'Forecast',
        examples: [{ remaining: 34, p50: '2027-03-12', p85: '2027-03-19', p95: '2027-03-25' }],
      }),
    operation: graphql(`
      query GetProjectForecast($id: ID!, $filter: TaskFilter!) {
        project(id: $id) {
          forecast(filter: $filter) {
            remaining
            p50
            p85
            p95
            reason
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ id: params.id, filter: filterOf(query) }),
    reply({ project }) {
      const { reason, ...figures } = project.forecast;
      return reason ? { ...figures, reason: toRestEnum(reason) } : figures;
    },
  }),
];
