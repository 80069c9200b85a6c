import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import type { Draft, Fields, ProjectChange } from '#features/projects/projects';
import type { Task } from '#features/tasks/tasks';
import type { Mention } from './comment.entity.ts';
import { mentionsIn } from './mentions.ts';

interface MentionChange {
  taskId: string;
  before: Mention[];
  after: Mention[];
}

const loadSettled = defineLoader<{ id: string; mentions: Mention[] }>(
  (ids) => sql`select task_id as id, mentions from description_mentions where task_id = any(${ids})`,
);

/** A handle that was never settled, as in an imported task, stands for whoever it fits now. */
export async function mentionsInDescription(
  ctx: Context,
  { id, projectId, description }: Pick<Task, 'id' | 'projectId' | 'description'>,
): Promise<Mention[]> {
  if (!description?.includes('@')) return [];
  return mentionsIn(ctx, projectId, description, (await loadSettled(ctx, id))?.mentions);
}

const descriptionIn = (fields: Fields | null): string => (fields?.description ?? '') as string;

/**
 * Stores whom each description that the actor wrote in these events mentions, and tells whom it did before.
 * It runs no statement unless one of them has an `@`.
 */
export async function settleDescriptionMentions(
  { ctx, project, record }: ProjectChange,
  events: Draft[],
): Promise<MentionChange[]> {
  const written = events.filter(
    ({ subjectId, before, after }) =>
      record.authored.has(subjectId) && [before, after].some((each) => descriptionIn(each).includes('@')),
  );
  if (written.length === 0) return [];

  const changes = await Promise.all(
    written.map(async ({ subjectId: id, before, after }) => {
      const read = (fields: Fields | null): Promise<Mention[]> =>
        mentionsInDescription(ctx, { id, projectId: project.id, description: descriptionIn(fields) });
      return { taskId: id, before: await read(before), after: await read(after) };
    }),
  );
  await ctx.db.rows(sql`
    insert into description_mentions (task_id, mentions)
    select * from jsonb_to_recordset(${JSON.stringify(changes)}) as change ("taskId" uuid, after jsonb)
    on conflict (task_id) do update set mentions = excluded.mentions`);
  return changes;
}
