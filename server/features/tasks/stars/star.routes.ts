import { z } from 'zod';
import { hasWords } from '#common/text';
import { graphql } from '#generated';
import type { RestStarFragment } from '#generated/graphql';
import { searchQuery } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { starMoveInput } from './star.service.ts';

const tag = 'Stars';
const exampleId = '01990000-0000-7000-8000-000000000002';

const restStar = z
  .object({
    id: z.guid().describe('The id of the project or the view.'),
    kind: z.enum(['project', 'view']),
    name: z.string(),
    project_id: z.guid(),
  })
  .meta({
    id: 'Star',
    examples: [{ id: exampleId, kind: 'project', name: 'Website', project_id: exampleId }],
  });

const restStarList = z.object({ stars: z.array(restStar) });

graphql(`
  fragment RestStar on Star {
    id
    project {
      id
      name
    }
    view {
      name
    }
  }
`);

const toRestStar = ({ id, project, view }: RestStarFragment): z.output<typeof restStar> => ({
  id,
  kind: view ? 'view' : 'project',
  name: (view ?? project).name,
  project_id: project.id,
});

export const starRoutes = [
  route({
    method: 'GET',
    path: '/api/stars',
    name: 'listStars',
    tag,
    summary: 'List the projects and views that you have starred, in your order',
    query: searchQuery,
    response: restStarList,
    operation: graphql(`
      query ListStars {
        stars {
          ...RestStar
        }
      }
    `),
    variables: () => ({}),
    reply: ({ stars }, { query }) => ({
      stars: stars.map(toRestStar).filter(({ name }) => hasWords(name, query.s ?? '')),
    }),
  }),
  route({
    method: 'PUT',
    path: '/api/stars/{id}',
    name: 'addStar',
    tag,
    summary: 'Star the project or the view with this id',
    operation: graphql(`
      mutation AddStar($id: ID!) {
        starAdd(id: $id) {
          __typename
        }
      }
    `),
    variables: ({ params }) => params,
  }),
  route({
    method: 'DELETE',
    path: '/api/stars/{id}',
    name: 'removeStar',
    tag,
    summary: 'Take your star off a project or a view',
    operation: graphql(`
      mutation RemoveStar($id: ID!) {
        starRemove(id: $id) {
          __typename
        }
      }
    `),
    variables: ({ params }) => params,
  }),
  route({
    method: 'POST',
    path: '/api/stars/{id}/move',
    name: 'moveStar',
    tag,
    summary: 'Move one of your stars among the others',
    body: starMoveInput,
    example: { after_id: null },
    response: restStarList,
    operation: graphql(`
      mutation MoveStar($id: ID!, $afterId: ID) {
        starMove(id: $id, afterId: $afterId) {
          stars {
            ...RestStar
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, ...body }),
    reply: ({ starMove }) => ({ stars: starMove.stars.map(toRestStar) }),
  }),
];
