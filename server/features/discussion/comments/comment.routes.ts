import { z } from 'zod';
import { graphql } from '#generated';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { restUser } from '#features/identity/users';
import { commentCreateInput, commentTextInput, commentUpdateInput } from './comment.inputs.ts';

const tag = 'Comments';

const restComment = z
  .object({
    id: z.guid(),
    task_id: z.guid(),
    author_id: z.guid().nullable(),
    author: restUser.nullable(),
    author_name: z.string().nullable().describe('The name of an author who has no account here.'),
    body: z.string().describe('Markdown, as it was written.'),
    mentions: z.array(z.object({ handle: z.string(), user: restUser.nullable() })),
    created_at: z.iso.datetime(),
    edited_at: z.iso.datetime().nullable(),
  })
  .meta({
    id: 'Comment',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000010',
        task_id: '01990000-0000-7000-8000-000000000003',
        author_id: null,
        author: null,
        author_name: 'Ana Ortiz',
        body: 'The draft is **ready**.',
        mentions: [],
        created_at: '2027-01-05T14:30:00.000Z',
        edited_at: null,
      },
    ],
  });

graphql(`
  fragment RestComment on Comment {
    id
    task_id: taskId
    author_id: authorId
    author {
      ...RestUser
    }
    author_name: authorName
    body
    mentions {
      handle
      user {
        ...RestUser
      }
    }
    created_at: createdAt
    edited_at: editedAt
  }
`);

export const commentRoutes = [
  route({
    method: 'GET',
    path: '/api/tasks/{id}/comments',
    name: 'listComments',
    tag,
    summary: "List a task's comments, oldest first",
    query: listQuery,
    response: z.object({ comments: z.array(restComment), total: z.int() }),
    operation: graphql(`
      query ListComments($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        task(id: $id) {
          comments(search: $search, first: $first, offset: $offset) {
            nodes {
              ...RestComment
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ task: { comments } }) => ({ comments: comments.nodes, total: comments.totalCount }),
  }),
  route({
    method: 'POST',
    path: '/api/tasks/{id}/comments',
    name: 'createComment',
    tag,
    summary: 'Comment on a task',
    status: 201,
    body: commentCreateInput,
    example: { body: '@ana the draft is **ready**.' },
    response: restComment,
    operation: graphql(`
      mutation CreateComment($input: CommentCreateInput!) {
        commentCreate(input: $input) {
          changeId
          comment {
            ...RestComment
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ input: { ...body, taskId: params.id } }),
    reply: ({ commentCreate }) => commentCreate.comment,
  }),
  route({
    method: 'GET',
    path: '/api/comments/{id}',
    name: 'getComment',
    tag,
    summary: 'Read a comment',
    response: restComment,
    operation: graphql(`
      query GetComment($id: ID!) {
        comment(id: $id) {
          ...RestComment
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ comment }) => comment,
  }),
  route({
    method: 'PATCH',
    path: '/api/comments/{id}',
    name: 'updateComment',
    tag,
    summary: 'Change the text of your own comment',
    body: commentUpdateInput.extend({ base: commentTextInput.optional() }),
    example: { body: 'The second draft is ready.' },
    response: restComment,
    operation: graphql(`
      mutation UpdateComment($id: ID!, $input: CommentUpdateInput!, $base: CommentTextInput) {
        commentUpdate(id: $id, input: $input, base: $base) {
          changeId
          comment {
            ...RestComment
          }
        }
      }
    `),
    variables: ({ params, body: { base, ...input } }) => ({ ...params, input, base }),
    reply: ({ commentUpdate }) => commentUpdate.comment,
  }),
  route({
    method: 'DELETE',
    path: '/api/comments/{id}',
    name: 'deleteComment',
    tag,
    summary: 'Delete your own comment, or any in a project that you administer',
    operation: graphql(`
      mutation DeleteComment($id: ID!) {
        commentDelete(id: $id) {
          changeId
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
