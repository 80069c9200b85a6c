import { z } from 'zod';
import { graphql } from '#generated';
import { searchQuery } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { savedViewCreateInput, savedViewUpdateInput } from './saved-view.inputs.ts';

const tag = 'Saved views';
const example = { name: 'Mine this week', layout: 'board', query: 'assignee=me&due=week', shared: true };

const restView = z
  .object({ id: z.guid(), name: z.string(), layout: z.string(), query: z.string(), shared: z.boolean() })
  .meta({ id: 'SavedView', examples: [{ id: '01990000-0000-7000-8000-000000000006', ...example }] });

graphql(`
  fragment RestSavedView on SavedView {
    id
    name
    layout
    query
    shared
  }
`);

export const savedViewRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/views',
    name: 'listSavedViews',
    tag,
    summary: "List a project's shared views and your own, by name",
    query: searchQuery,
    response: z.object({ views: z.array(restView) }),
    operation: graphql(`
      query ListSavedViews($id: ID!, $search: String) {
        project(id: $id) {
          views: savedViews(search: $search) {
            ...RestSavedView
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s }),
    reply: ({ project }) => project,
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/views',
    name: 'createSavedView',
    tag,
    summary: 'Save filters under a name',
    status: 201,
    body: savedViewCreateInput,
    example,
    response: restView,
    operation: graphql(`
      mutation CreateSavedView($input: SavedViewCreateInput!) {
        savedViewCreate(input: $input) {
          view {
            ...RestSavedView
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ input: { ...body, projectId: params.id } }),
    reply: ({ savedViewCreate }) => savedViewCreate.view,
  }),
  route({
    method: 'PATCH',
    path: '/api/views/{id}',
    name: 'updateSavedView',
    tag,
    summary: 'Rename a view, or change its filters',
    body: savedViewUpdateInput,
    example: { query: 'priority=high' },
    response: restView,
    operation: graphql(`
      mutation UpdateSavedView($id: ID!, $input: SavedViewUpdateInput!) {
        savedViewUpdate(id: $id, input: $input) {
          view {
            ...RestSavedView
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, input: body }),
    reply: ({ savedViewUpdate }) => savedViewUpdate.view,
  }),
  route({
    method: 'DELETE',
    path: '/api/views/{id}',
    name: 'deleteSavedView',
    tag,
    summary: 'Delete a view',
    operation: graphql(`
      mutation DeleteSavedView($id: ID!) {
        savedViewDelete(id: $id) {
          view {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
  }),
  route({
    method: 'POST',
    path: '/api/views/{id}/restore',
    name: 'restoreSavedView',
    tag,
    summary: 'Bring back a deleted view',
    response: restView,
    operation: graphql(`
      mutation RestoreSavedView($id: ID!) {
        savedViewRestore(id: $id) {
          view {
            ...RestSavedView
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ savedViewRestore }) => savedViewRestore.view,
  }),
];
