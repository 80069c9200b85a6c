import type { Context } from '#platform/context';
import { insertRows } from '#platform/database/insert-rows';
import type { CommentReaction } from '#features/discussion/reactions';
import type { ProjectChange } from '#features/projects/projects';
import { insertTasks } from '#features/tasks/tasks';
import type { Format } from '../reading/shape.ts';
import { placeTasks } from './place-tasks.ts';
import { type Plan, taskCountOf } from './plan.ts';
import { commentRows, dependencyRows, taskRows } from './rows.ts';
import { newAttachmentIds, type Unpack, writeAttachments } from './write-attachments.ts';

/** Inserts the rows, and leaves no event. Its tasks are numbered after `numberBefore`; returns the last number. */
export async function writePlan(
  ctx: Context,
  plan: Plan,
  numberBefore: number,
  unpack: Unpack,
): Promise<number> {
  const now = ctx.now.toISOString();
  await insertRows(ctx.db, 'board_columns', plan.newColumns);
  await insertRows(ctx.db, 'labels', plan.newLabels);
  await insertRows(ctx.db, 'saved_views', plan.newViews);
  const { placed, lastNumber } = await placeTasks(ctx, plan, numberBefore);
  const attachmentIds = newAttachmentIds(plan);
  await insertTasks(ctx, taskRows(plan, placed, attachmentIds, now));
  const reactions: CommentReaction[] = [];
  await insertRows(ctx.db, 'comments', commentRows(plan, placed, attachmentIds, now, reactions));
  await insertRows(ctx.db, 'comment_reactions', reactions);
  await insertRows(ctx.db, 'dependencies', dependencyRows(placed));
  await writeAttachments(ctx, plan, placed, attachmentIds, unpack);
  return lastNumber;
}

/** One event stands for all the rows: clients read the project again once, and nobody is notified. */
export function announce({ project, record }: ProjectChange, format: Format, plans: Plan[]): void {
  for (const { source, target } of plans) {
    for (const { assignee } of source.tasks) record.notifyUsers(target.people.idOf(assignee) ?? null);
  }
  record.record('project.imported', project, null, { format, taskCount: taskCountOf(plans) });
}
