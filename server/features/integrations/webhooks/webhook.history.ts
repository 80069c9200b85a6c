import { sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import { subjectKinds } from '#features/projects/projects';

/** Read from the events, which outlive a deleted webhook. */
const loadLastName = defineLoader<{ id: string; name: string }>(
  (ids) => sql`
    select distinct on (subject_id) subject_id as id, after->>'name' as name from events
    where subject_id = any(${ids}) and type like 'webhook.%' and after->>'name' is not null
    order by subject_id, number desc`,
);

export const webhookKind = subjectKinds.add({
  kind: 'webhook',
  isAboutAccess: true,
  verbs: ['created', 'updated', 'deleted'],
  nameOf: async (ctx, id) => (await loadLastName(ctx, id))?.name,
});
