import { z } from 'zod';
import { graphql } from '#generated';
import type { RestLabelFragment } from '#generated/graphql';
import { searchQuery } from '#platform/rest/list-query';
import { route, toGraphqlEnum, toRestEnum } from '#platform/rest/route';
import { COLORS } from './color.ts';
import { labelCreateInput, labelUpdateInput } from './label.inputs.ts';

const tag = 'Labels';

export const restLabel = z.object({ id: z.guid(), name: z.string(), color: z.enum(COLORS) }).meta({
  id: 'Label',
  examples: [{ id: '01990000-0000-7000-8000-000000000005', name: 'Bug', color: 'red' }],
});

graphql(`
  fragment RestLabel on Label {
    id
    name
    color
  }
`);

export const toRestLabel = (label: RestLabelFragment): z.output<typeof restLabel> => ({
  ...label,
  color: toRestEnum(label.color),
});

export const labelRoutes = [
  route({
    method: 'GET',
    path: '/api/projects/{id}/labels',
    name: 'listLabels',
    tag,
    summary: "List a project's labels, by name",
    query: searchQuery,
    response: z.object({ labels: z.array(restLabel) }),
    operation: graphql(`
      query ListLabels($id: ID!, $search: String) {
        project(id: $id) {
          labels(search: $search) {
            ...RestLabel
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s }),
    reply: ({ project }) => ({ labels: project.labels.map(toRestLabel) }),
  }),
  route({
    method: 'POST',
    path: '/api/projects/{id}/labels',
    name: 'createLabel',
    tag,
    summary: 'Add a label to a project',
    status: 201,
    body: labelCreateInput,
    example: { name: 'Bug', color: 'red' },
    response: restLabel,
    operation: graphql(`
      mutation CreateLabel($input: LabelCreateInput!) {
        labelCreate(input: $input) {
          changeId
          label {
            ...RestLabel
          }
        }
      }
    `),
    variables: ({ params, body }) => ({
      input: { ...body, color: toGraphqlEnum(body.color), projectId: params.id },
    }),
    reply: ({ labelCreate }) => toRestLabel(labelCreate.label),
  }),
  route({
    method: 'GET',
    path: '/api/labels/{id}',
    name: 'getLabel',
    tag,
    summary: 'Get a label',
    response: restLabel,
    operation: graphql(`
      query GetLabel($id: ID!) {
        label(id: $id) {
          ...RestLabel
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ label }) => toRestLabel(label),
  }),
  route({
    method: 'PATCH',
    path: '/api/labels/{id}',
    name: 'updateLabel',
    tag,
    summary: 'Rename a label, or change its colour',
    body: labelUpdateInput,
    example: { name: 'Fault' },
    response: restLabel,
    operation: graphql(`
      mutation UpdateLabel($id: ID!, $input: LabelUpdateInput!) {
        labelUpdate(id: $id, input: $input) {
          changeId
          label {
            ...RestLabel
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ ...params, input: { ...body, color: toGraphqlEnum(body.color) } }),
    reply: ({ labelUpdate }) => toRestLabel(labelUpdate.label),
  }),
  route({
    method: 'DELETE',
    path: '/api/labels/{id}',
    name: 'deleteLabel',
    tag,
    summary: 'Delete a label, which takes it off every task',
    operation: graphql(`
      mutation DeleteLabel($id: ID!) {
        labelDelete(id: $id) {
          changeId
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
