import { z } from 'zod';
import { hasWords } from '#common/text';
import { graphql } from '#generated';
import type { RestColumnFragment } from '#generated/graphql';
import { searchQuery } from '#platform/rest/list-query';
import { route, toRestEnum } from '#platform/rest/route';
import { columnCreateInput, columnMoveInput, columnUpdateInput } from './column.inputs.ts';
import { type Status, STATUSES } from './status.ts';

const tag = 'Board';

const restColumn = z
  .object({
    id: z.guid(),
    name: z.string(),
    status: z.enum(STATUSES),
    cancelled: z.boolean(),
    wip_limit: z.int().nullable(),
  })
  .meta({
    id: 'Column',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000004',
        name: 'Review',
        status: 'in_progress',
        cancelled: false,
        wip_limit: 3,
      },
    ],
  });

graphql(`
  fragment RestColumn on Column {
    id
    name
    status
    cancelled
    wip_limit: wipLimit
  }
`);

const toRestColumn = (column: RestColumnFragment): z.output<typeof restColumn> => ({
  ...column,
  status: toRestEnum(column.status),
});

export const columnRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/columns',
    name: 'listColumns',
    tag,
    summary: "List a project's columns, in board order",
    query: searchQuery,
    response: z.object({ columns: z.array(restColumn) }),
    operation: graphql(`
      query ListColumns($id: ID!) {
        project(id: $id) {
          columns {
            ...RestColumn
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ project }, { query }) => ({
      columns: project.columns.filter(({ name }) => hasWords(name, query.s ?? '')).map(toRestColumn),
    }),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/columns',
    name: 'createColumn',
    tag,
    summary: 'Add a column after the last one of its status',
    status: 201,
    body: columnCreateInput,
    example: { name: 'Review', status: 'in_progress', wip_limit: 3 },
    response: restColumn,
    operation: graphql(`
      mutation CreateColumn($input: ColumnCreateInput!) {
        columnCreate(input: $input) {
          changeId
          column {
            ...RestColumn
          }
        }
      }
    `),
    variables: ({ params, body }) => ({
      input: { ...body, projectId: params.id, status: body.status.toUpperCase() as Uppercase<Status> },
    }),
    reply: ({ columnCreate }) => toRestColumn(columnCreate.column),
  }),
  route({
    method: 'PATCH',
    path: '/api/columns/{id}',
    name: 'updateColumn',
    tag,
    summary: 'Rename a column, set its limit, or mark it as cancelled',
    body: columnUpdateInput,
    example: { wip_limit: null },
    response: restColumn,
    operation: graphql(`
      mutation UpdateColumn($id: ID!, $input: ColumnUpdateInput!) {
        columnUpdate(id: $id, input: $input) {
          changeId
          column {
            ...RestColumn
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, input: body }),
    reply: ({ columnUpdate }) => toRestColumn(columnUpdate.column),
  }),
  route({
    method: 'POST',
    path: '/api/columns/{id}/move',
    name: 'moveColumn',
    tag,
    summary: 'Move a column along the board',
    body: columnMoveInput,
    example: { after_id: null },
    response: restColumn,
    operation: graphql(`
      mutation MoveColumn($id: ID!, $afterId: ID) {
        columnMove(id: $id, afterId: $afterId) {
          changeId
          column {
            ...RestColumn
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, ...body }),
    reply: ({ columnMove }) => toRestColumn(columnMove.column),
  }),
];
