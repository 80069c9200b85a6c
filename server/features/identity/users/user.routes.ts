import { z } from 'zod';
import { MAX_PAGE_SIZE } from '#common/limits';
import { graphql } from '#generated';
import { searchQuery } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';

export const restUser = z
  .object({
    id: z.guid(),
    name: z.string(),
    email: z.string(),
    picture_url: z.string().nullable().describe('The path of their picture on this server.'),
  })
  .meta({
    id: 'User',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000001',
        name: 'Test User',
        email: 'test@example.com',
        picture_url: null,
      },
    ],
  });

export const restUserList = z.object({ users: z.array(restUser) });

graphql(`
  fragment RestUser on User {
    id
    name
    email
    picture_url: pictureUrl
  }
`);

export const userRoutes = [
  route({
    method: 'GET',
    path: '/api/users',
    name: 'listUsers',
    tag: 'Users',
    summary: `List up to ${MAX_PAGE_SIZE} people by name; search to reach the rest`,
    query: searchQuery,
    response: restUserList,
    operation: graphql(`
      query ListUsers($search: String, $first: Int!) {
        users(search: $search, first: $first) {
          nodes {
            ...RestUser
          }
        }
      }
    `),
    variables: ({ query }) => ({ search: query.s, first: MAX_PAGE_SIZE }),
    reply: ({ users }) => ({ users: users.nodes }),
  }),
];
