import { snakeCase } from 'es-toolkit';
import { z } from 'zod';
import { graphql } from '#generated';
import { route } from '#platform/rest/route';

export const undoRoutes = [
  route({
    method: 'POST',
    path: '/api/changes/{id}/undo',
    name: 'undoChange',
    tag: 'History',
    summary: "Take back a change of your own, by the id in its reply's X-Change-Id header",
    response: z.object({
      left_alone: z
        .array(z.object({ subject_id: z.guid(), fields: z.array(z.string()) }))
        .describe('What was not taken back, as it has been changed since.'),
    }),
    operation: graphql(`
      mutation UndoChange($id: ID!) {
        undo(changeId: $id) {
          changeId
          leftAlone {
            event {
              subjectId
            }
            fields
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ undo }) => ({
      left_alone: undo.leftAlone.map(({ event, fields }) => ({
        subject_id: event.subjectId,
        fields: fields.map(snakeCase),
      })),
    }),
  }),
];
