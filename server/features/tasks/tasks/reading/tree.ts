import { type Sql, sql } from '#platform/database/sql';

/** Selects the ids of these tasks and of their subtasks at any depth. Only a `child` that passes is followed. */
export const withDescendants = (ids: string[], passes = sql`true`): Sql => sql`
  with recursive below (id) as (
    select unnest(${ids}::uuid[])
    union select child.id from below join tasks child on child.parent_id = below.id where ${passes})
  select id from below`;

/** Selects the ids of this task, its parent, and so on up. Those in the trash count, as they may come back. */
export const withAncestors = (id: string): Sql => sql`
  with recursive above (id) as (
    select ${id}::uuid
    union select child.parent_id from above join tasks child on child.id = above.id where child.parent_id is not null)
  select id from above`;
