import { z } from 'zod';
import { MAX_ATTACHMENT_MEBIBYTES } from '#common/limits';
import { graphql } from '#generated';
import { downloadRoute, uploadRoute } from '#platform/rest/byte-route';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { name } from '#platform/validation';
import {
  attachmentInput,
  downloadAttachment,
  getAttachment,
  uploadAttachment,
} from './attachment.service.ts';
import { MEDIA_TYPES } from '#platform/media-type';

const tag = 'Attachments';

const restAttachment = z
  .object({
    id: z.guid(),
    task_id: z.guid(),
    name: z.string(),
    media_type: z.string(),
    size: z.int().describe('In bytes.'),
    uploader_id: z.guid().nullable(),
    created_at: z.iso.datetime(),
  })
  .meta({
    id: 'Attachment',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000012',
        task_id: '01990000-0000-7000-8000-000000000003',
        name: 'Cover.png',
        media_type: 'image/png',
        size: 48_213,
        uploader_id: '01990000-0000-7000-8000-000000000001',
        created_at: '2027-01-04T09:00:00.000Z',
      },
    ],
  });

graphql(`
  fragment RestAttachment on Attachment {
    id
    task_id: taskId
    name
    media_type: mediaType
    size
    uploader_id: uploaderId
    created_at: createdAt
  }
`);

const GET_ATTACHMENT = graphql(`
  query GetAttachment($id: ID!) {
    attachment(id: $id) {
      ...RestAttachment
    }
  }
`);

export const attachmentRoutes = [
  route({
    method: 'GET',
    path: '/api/tasks/{id}/attachments',
    name: 'listAttachments',
    tag,
    summary: "List a task's attachments, oldest first",
    query: listQuery,
    response: z.object({ attachments: z.array(restAttachment), total: z.int() }),
    operation: graphql(`
      query ListAttachments($id: ID!, $search: String, $first: Int!, $offset: Int!) {
        task(id: $id) {
          attachments(search: $search, first: $first, offset: $offset) {
            nodes {
              ...RestAttachment
            }
            totalCount
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s, ...pageOf(query) }),
    reply: ({ task: { attachments } }) => ({ attachments: attachments.nodes, total: attachments.totalCount }),
  }),
  uploadRoute({
    path: '/api/tasks/{id}/attachments',
    name: 'uploadAttachment',
    tag,
    summary: 'Attach a file to a task',
    maxMebibytes: MAX_ATTACHMENT_MEBIBYTES,
    query: attachmentInput.extend({
      name: name().optional().describe("Required with a raw body. In a form, it replaces the file's own."),
    }),
    response: restAttachment,
    async receive({ ctx, params, query, file, run }) {
      const input = { id: query.id, name: query.name ?? file.name };
      const { attachment, changeId } = await uploadAttachment(ctx, params.id, input, file.bytes);
      return { changeId, reply: (await run(GET_ATTACHMENT, { id: attachment.id })).attachment };
    },
  }),
  route({
    method: 'GET',
    path: '/api/attachments/{id}',
    name: 'getAttachment',
    tag,
    summary: "Get an attachment's name, size and type",
    response: restAttachment,
    operation: GET_ATTACHMENT,
    variables: ({ params }) => params,
    reply: ({ attachment }) => attachment,
  }),
  downloadRoute({
    path: '/api/attachments/{id}/content',
    name: 'downloadAttachment',
    tag,
    summary: "Get an attachment's bytes",
    mediaTypes: MEDIA_TYPES,
    async send({ ctx, params }) {
      const attachment = await getAttachment(ctx, params.id);
      return {
        body: downloadAttachment(ctx, attachment),
        fileName: attachment.name,
        mediaType: attachment.mediaType,
        size: attachment.size,
        // The bytes never change, but after a purge their client-made id may be used again.
        etag: String(attachment.createdAt.getTime()),
      };
    },
  }),
  route({
    method: 'DELETE',
    path: '/api/attachments/{id}',
    name: 'deleteAttachment',
    tag,
    summary: 'Delete an attachment',
    operation: graphql(`
      mutation DeleteAttachment($id: ID!) {
        attachmentDelete(id: $id) {
          changeId
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
