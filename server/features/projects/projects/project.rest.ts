import { z } from 'zod';
import { graphql } from '#generated';
import type { RestProjectFragment } from '#generated/graphql';

export const restProject = z
  .object({
    id: z.guid(),
    name: z.string(),
    key: z.string(),
    version: z.int(),
    description: z.string().optional().describe('Markdown. Left out when there is none.'),
    owner_id: z.guid(),
    created_at: z.iso.datetime(),
    archived_at: z.iso.datetime().optional().describe('Left out unless the project is archived.'),
  })
  .meta({
    id: 'Project',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000002',
        name: 'Website',
        key: 'WEB',
        version: 1,
        description: 'The spring relaunch',
        owner_id: '01990000-0000-7000-8000-000000000001',
        created_at: '2027-01-04T09:00:00.000Z',
      },
    ],
  });

graphql(`
  fragment RestProject on Project {
    id
    name
    description
    key
    version
    owner_id: ownerId
    created_at: createdAt
    archived_at: archivedAt
  }
`);

export function toRestProject(project: RestProjectFragment): z.output<typeof restProject> {
  return {
    ...project,
    description: project.description ?? undefined,
    archived_at: project.archived_at ?? undefined,
  };
}
