import { sql } from '../../platform/database/sql.ts';
import { ensure, invalid } from '../../platform/errors.ts';
import { defineLoader } from '../../platform/loaders.ts';
import type { ProjectChange } from '../projects/index.ts';

const loadCandidate = defineLoader<{ id: string; isActive: boolean; removedFrom: string[] }>(
  (ids) => sql`
    select u.id, u.deactivated_at is null as "isActive",
      array(select m.project_id from memberships m where m.user_id = u.id and m.role = 'removed') as "removedFrom"
    from users u where u.id = any(${ids})`,
);

/** Blames the field when it names nobody, or someone who would never see the task. An absent or cleared value passes. */
export async function ensureAssignable(
  { ctx, project }: ProjectChange,
  field: string,
  userId: string | null | undefined,
): Promise<void> {
  if (!userId) return;
  const candidate = await loadCandidate(ctx, userId);
  ensure(candidate !== undefined, () => invalid({ [field]: 'user not found' }));
  ensure(candidate.isActive, () => invalid({ [field]: 'is deactivated' }));
  ensure(userId === project.ownerId || !candidate.removedFrom.includes(project.id), () =>
    invalid({ [field]: 'is no longer in this project' }),
  );
}
