import { z } from 'zod';
import { graphql } from '#generated';
import type { FoundTaskFragment, RestExcerptFragment, TaskFilter } from '#generated/graphql';
import { pageOf } from '#platform/rest/list-query';
import { route, toRestEnum } from '#platform/rest/route';
import { clearable, uuid } from '#platform/validation';
import { filterOf, restTask, taskListQuery, toRestTask } from '#features/tasks/tasks';
import { SOURCES } from './search.types.ts';

const tag = 'Tasks';

const searchQuery = taskListQuery.extend({ project: clearable(uuid).describe("A project's id.") });
const nearQuery = searchQuery.omit({ page: true, limit: true });

const filterIn = (query: z.output<typeof nearQuery>): TaskFilter => ({
  ...filterOf(query),
  projectId: query.project,
});

const restResult = z.object({
  task: restTask,
  project: z.object({ id: z.guid(), name: z.string() }),
  excerpt: z
    .object({ source: z.enum(SOURCES), text: z.string() })
    .nullable()
    .describe('Plain text around the words that the title lacks.'),
});

graphql(`
  fragment FoundTask on Task {
    ...RestTask
    project {
      id
      name
    }
  }
`);

graphql(`
  fragment RestExcerpt on SearchExcerpt {
    source
    text
  }
`);

const toRestResult = (
  { project, ...task }: FoundTaskFragment,
  excerpt: RestExcerptFragment | null,
): z.output<typeof restResult> => ({
  task: toRestTask(task),
  project,
  excerpt: excerpt && { ...excerpt, source: toRestEnum(excerpt.source) },
});

export const searchRoutes = [
  route({
    method: 'GET',
    path: '/api/search',
    name: 'searchTasks',
    tag,
    summary: 'Search tasks, each with its project and an excerpt, last changed first',
    query: searchQuery,
    response: z.object({ results: z.array(restResult), total: z.int() }),
    operation: graphql(`
      query SearchTasks($filter: TaskFilter!, $search: String!, $first: Int!, $offset: Int!) {
        tasks(
          filter: $filter
          orderBy: { field: UPDATED_AT, direction: DESC }
          first: $first
          offset: $offset
        ) {
          nodes {
            ...FoundTask
            excerpt: searchExcerpt(search: $search) {
              ...RestExcerpt
            }
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({ filter: filterIn(query), search: query.s ?? '', ...pageOf(query) }),
    reply: ({ tasks }) => ({
      results: tasks.nodes.map(({ excerpt, ...task }) => toRestResult(task, excerpt)),
      total: tasks.totalCount,
    }),
  }),
  route({
    method: 'GET',
    path: '/api/search/near-matches',
    name: 'listNearMatches',
    tag,
    summary: 'List up to 20 tasks that a search misses only by typos, nearest first',
    query: nearQuery,
    response: z.object({
      results: z.array(
        restResult.extend({ search: z.string().describe('The search as this task spells it.') }),
      ),
    }),
    operation: graphql(`
      query ListNearMatches($filter: TaskFilter!) {
        nearMatches(filter: $filter) {
          task {
            ...FoundTask
          }
          excerpt {
            ...RestExcerpt
          }
          search
        }
      }
    `),
    variables: ({ query }) => ({ filter: filterIn(query) }),
    reply: ({ nearMatches }) => ({
      results: nearMatches.map(({ task, excerpt, search }) => ({ ...toRestResult(task, excerpt), search })),
    }),
  }),
];
