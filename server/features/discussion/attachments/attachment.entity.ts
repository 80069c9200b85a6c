import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, Int, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { SqlIndex } from '#platform/database/sql-index';
import { SearchColumn } from '#platform/text/search-column';
import { User } from '#features/identity/users';
import { Task } from '#features/tasks/tasks';

@Entity({ tableName: 'attachments' })
@Index({ name: 'attachments_by_task', properties: ['taskId', 'createdAt', 'id'] })
@SqlIndex('attachments_in_trash', 'attachments (trashed_at) where trashed_at is not null')
@ObjectType({
  description: 'A file on a task. Send one to `POST /api/tasks/{id}/attachments`.',
  simpleResolvers: true,
})
export class Attachment {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID. The bytes are at `GET /api/attachments/{id}/content`.' })
  id!: string;

  @References(() => Task)
  @Field(() => ID, { description: 'The task that it is on.' })
  taskId!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: "The file's name." })
  name!: string;

  @Property({ type: 'text' })
  @Field(() => String, {
    description:
      'The type of a PNG, JPEG, GIF, WebP or AVIF image, told from its bytes. For any other file, `application/octet-stream`.',
  })
  mediaType!: string;

  @Property({ type: 'integer' })
  @Field(() => Int, { description: 'In bytes.' })
  size!: number;

  @References(() => User, { nullable: true, onDelete: 'set null' })
  @Field(() => ID, { nullable: true, description: 'The id of `uploader`.' })
  uploaderId!: string | null;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When it was attached.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  trashedAt!: Date | null;

  @SearchColumn<Attachment>((attachment) => [attachment.name])
  searchText?: string;
}
