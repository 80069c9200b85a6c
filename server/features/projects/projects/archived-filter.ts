import type { z } from 'zod';
import { type Sql, sql } from '#platform/database/sql';
import { enumType } from '#platform/graphql/decorators';
import { oneOf } from '#platform/validation';

export const archivedFilter = oneOf(['exclude', 'include', 'only']);
export type ArchivedChoice = z.output<typeof archivedFilter>;

export const ArchivedFilter = enumType<ArchivedChoice>(
  'ArchivedFilter',
  'What a list does with archived tasks or projects.',
  {
    exclude: 'Leaves them out.',
    include: 'Lists them with the others.',
    only: 'Lists nothing else.',
  },
);

/** Each choice as a condition on `projects p`. */
export const ARCHIVED_PROJECTS: Record<ArchivedChoice, Sql> = {
  exclude: sql`p.archived_at is null`,
  include: sql`true`,
  only: sql`p.archived_at is not null`,
};
