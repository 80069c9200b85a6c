import { v7 as newId } from 'uuid';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure } from '#platform/errors';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { changeComment, type Comment } from '#features/discussion/comments';
import { type Changed, type ProjectChange, projectPolicy } from '#features/projects/projects';
import { type Emoji, EMOJIS } from './emoji.ts';
import { CommentReaction } from './reaction.entity.ts';

/** All who reacted to a comment with one emoji, earliest first. */
export interface ReactionGroup {
  emoji: Emoji;
  count: number;
  userIds: string[];
  otherNames: string[];
}

/** For a comment that the caller was already shown. */
export const loadReactions = (ctx: Context, commentId: string): Promise<ReactionGroup[]> =>
  loadChildren(
    ctx,
    commentId,
    sql`
      select r.emoji, count(*) as count,
        array_remove(array_agg(r.user_id order by r.id), null) as "userIds",
        array_remove(array_agg(r.user_name order by r.id), null) as "otherNames"
      from comment_reactions r where r.comment_id = ${PARENT_ID}
      group by r.emoji order by array_position(${EMOJIS}::text[], r.emoji)`,
  );

export const setReaction = (
  ctx: Context,
  commentId: string,
  emoji: Emoji,
  isOn: boolean,
): Promise<Changed<{ comment: Comment }>> =>
  changeComment(ctx, commentId, (change, comment) => writeReaction(change, comment, emoji, isOn));

/** Gives or takes back the actor's own. Does nothing where it is so already. */
export async function writeReaction(
  { ctx, em, record, standing }: ProjectChange,
  comment: Comment,
  emoji: Emoji,
  isOn: boolean,
): Promise<void> {
  ensure(projectPolicy.canComment(standing));
  const own = { commentId: comment.id, emoji, userId: ctx.actor.id };
  const existing = await em.findOne(CommentReaction, own);
  if (isOn && !existing) {
    em.create(CommentReaction, { ...own, id: newId(), userName: null });
    record.record('reaction.added', comment, null, { emoji });
  } else if (!isOn && existing) {
    em.remove(existing);
    record.record('reaction.removed', comment, { emoji }, { emoji: null });
  }
}
