import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { SqlIndex } from '#platform/database/sql-index';
import { SearchColumn } from '#platform/text/search-column';
import { User } from '#features/identity/users';
import { Task } from '#features/tasks/tasks';

@ObjectType({ description: 'A way to name one person in a comment or a description.', simpleResolvers: true })
export class Mention {
  @Field(() => String, { description: 'What follows the `@`. Its case does not matter.' })
  handle!: string;

  @Field(() => ID, { description: 'The id of `user`.' })
  userId!: string;
}

@Entity({ tableName: 'comments' })
@Index({ name: 'comments_by_task', properties: ['taskId', 'createdAt', 'id'] })
@SqlIndex('comments_by_text', 'comments using gin (search_text gin_trgm_ops)')
@SqlIndex('comments_in_trash', 'comments (trashed_at) where trashed_at is not null')
@ObjectType({ description: 'Something that a person said about a task.', simpleResolvers: true })
export class Comment {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @References(() => Task)
  @Field(() => ID, { description: 'The id of `task`.' })
  taskId!: string;

  @References(() => User, { nullable: true, onDelete: 'set null' })
  @Field(() => ID, { nullable: true, description: 'The id of `author`.' })
  authorId!: string | null;

  @Property({ type: 'text', nullable: true })
  @Field(() => String, {
    nullable: true,
    description: 'The name of an author who has no account here, as after an import.',
  })
  authorName!: string | null;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'The text as it was written, in Markdown.' })
  body!: string;

  @Property({ type: 'jsonb', default: '[]' })
  @Field(() => [Mention], {
    description: 'Whom the `@handles` in the body stand for, as settled when each was written.',
  })
  mentions!: Mention[];

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When it was written.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When its text last changed, if ever.' })
  editedAt!: Date | null;

  @Property({ type: 'timestamptz', nullable: true })
  trashedAt!: Date | null;

  /** Empty once deleted, so that a search needs no further condition. */
  @SearchColumn<Comment>((comment) => (comment.trashedAt ? [] : [comment.body]))
  searchText?: string;
}
