import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { ifTaken } from '#platform/database/unique';
import { mergeEdit } from '#platform/edits/merge';
import { ensure, found, idInUse, notFound } from '#platform/errors';
import { parse } from '#platform/validation';
import { type Changed, changeProject, type ProjectChange } from '#features/projects/projects';
import { ensureStillIn, followingTasks, getTask, loadTask } from '#features/tasks/tasks';
import { Comment } from './comment.entity.ts';
import { commentCreateInput, commentTextInput, commentUpdateInput } from './comment.inputs.ts';
import { commentPolicy } from './comment.policy.ts';
import { loadComment } from './comment.queries.ts';
import { mentionsIn } from './mentions.ts';

type ChangedComment = Changed<{ comment: Comment }>;

export async function getComment(ctx: Context, id: string): Promise<Comment> {
  const comment = found(await loadComment(ctx, id));
  ensure(!comment.trashedAt, notFound);
  await getTask(ctx, comment.taskId);
  return comment;
}

/** A comment whose `id` was made by an earlier request is returned as it is. */
export function createComment(
  outer: Context,
  taskId: string,
  input: z.input<typeof commentCreateInput>,
): Promise<ChangedComment> {
  const { id, body } = parse(commentCreateInput, input);
  return changeDiscussion(outer, taskId, async ({ ctx, project, standing, record }, task) => {
    ensure(commentPolicy.canCreate(standing));
    const made = id && (await loadComment(ctx, id));
    if (made) {
      ensure(made.taskId === task.id && made.authorId === ctx.actor.id && !made.trashedAt, idInUse);
      return made;
    }
    return record.create('comment.created', Comment, {
      id: id ?? newId(),
      taskId: task.id,
      authorId: ctx.actor.id,
      authorName: null,
      body,
      mentions: await mentionsIn(ctx, project.id, body),
      createdAt: ctx.now,
      editedAt: null,
      trashedAt: null,
    });
  }).catch(ifTaken(idInUse));
}

export function updateComment(
  outer: Context,
  id: string,
  input: z.input<typeof commentUpdateInput>,
  base?: z.input<typeof commentTextInput> | null,
): Promise<ChangedComment> {
  const [edit, texts] = [parse(commentUpdateInput, input), parse(commentTextInput, base ?? {})];
  return changeComment(outer, id, async ({ ctx, project, standing, record }, comment) => {
    ensure(commentPolicy.canUpdate(standing, comment, ctx.actor.id));
    // Two edits that each fit may not fit together.
    const { body } = parse(commentUpdateInput, mergeEdit(comment, edit, texts));
    if (body === comment.body) return;
    const mentions = await mentionsIn(ctx, project.id, body, comment.mentions);
    record.update('comment.updated', comment, { body, mentions, editedAt: ctx.now });
  });
}

export const deleteComment = (ctx: Context, id: string): Promise<ChangedComment> =>
  changeComment(ctx, id, trashComment);

export function trashComment({ ctx, standing, record }: ProjectChange, comment: Comment): void {
  ensure(commentPolicy.canDelete(standing, comment, ctx.actor.id));
  record.update('comment.deleted', comment, { trashedAt: ctx.now });
}

/** Runs `work` as a change to the task's project, if the caller can still see the task once the lock is held. */
function changeDiscussion(
  outer: Context,
  taskId: string,
  work: (change: ProjectChange, task: { id: string }) => Promise<Comment>,
): Promise<ChangedComment> {
  return followingTasks(async () => {
    const { projectId } = found(await loadTask(outer, taskId));
    return changeProject(outer, projectId, async (change) => {
      const task = found(await loadTask(change.ctx, taskId));
      ensureStillIn(projectId, task);
      ensure(commentPolicy.canRead(change.standing) && !task.trashedAt, notFound);
      return { comment: await work(change, task) };
    });
  });
}

export async function changeComment(
  ctx: Context,
  id: string,
  work: (change: ProjectChange, comment: Comment) => void | Promise<void>,
): Promise<ChangedComment> {
  const { taskId } = found(await loadComment(ctx, id));
  return changeDiscussion(ctx, taskId, async (change) => {
    const comment = found(await change.em.findOne(Comment, { id, trashedAt: null }));
    await work(change, comment);
    return comment;
  });
}
