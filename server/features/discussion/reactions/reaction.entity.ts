import { Entity, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { Comment } from '#features/discussion/comments';
import { User } from '#features/identity/users';
import type { Emoji } from './emoji.ts';

/** One person's emoji on a comment. Ids ascend, and so tell who came first. */
@Entity({ tableName: 'comment_reactions' })
@Unique({ name: 'comment_reactions_key', properties: ['commentId', 'emoji', 'userId'] })
export class CommentReaction {
  @PrimaryKey({ type: 'uuid' })
  id!: string;

  @References(() => Comment)
  commentId!: string;

  @Property({ type: 'text' })
  emoji!: Emoji;

  @References(() => User, { nullable: true })
  userId!: string | null;

  /** Of someone who has no account here, as after an import. */
  @Property({ type: 'text', nullable: true })
  userName!: string | null;
}
