import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, Int, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { SearchColumn } from '#platform/text/search-column';
import { User } from '#features/identity/users';

@Entity({ tableName: 'projects' })
@Index({ name: 'projects_by_owner', properties: ['ownerId'] })
@Index({ name: 'projects_by_key', properties: ['key'] })
@ObjectType({ description: 'A set of tasks, and the people who work on them.', simpleResolvers: true })
export class Project {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'The name.' })
  name!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'What the identifiers of its tasks start with, such as `WEB`.' })
  key!: string;

  @Property({ type: 'text', nullable: true })
  @Field(() => String, { nullable: true, description: 'What the project is about, in Markdown.' })
  description!: string | null;

  @References(() => User)
  @Field(() => ID, { description: 'The id of `owner`.' })
  ownerId!: string;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When the project was made.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, {
    nullable: true,
    description: 'When the project was deleted, while it is in the trash.',
  })
  trashedAt!: Date | null;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, {
    nullable: true,
    description: 'When the project was archived, which makes it read-only.',
  })
  archivedAt!: Date | null;

  @Property({ type: 'integer', default: 1 })
  @Field(() => Int, { description: "Goes up with each change to the project's own fields." })
  version!: number;

  @Property({ type: 'integer', default: 0 })
  @Field(() => Int, { description: 'The number of its latest event. Pass it as `after` to `projectEvents`.' })
  lastEventNumber!: number;

  @Property({ type: 'integer', default: 0 })
  lastTaskNumber!: number;

  /** Set by its first webhook, so that a change to any other project needs no look for webhooks. */
  @Property({ type: 'boolean', default: false })
  hasHadWebhooks?: boolean;

  @SearchColumn<Project>((project) => [project.name, project.description])
  searchText?: string;
}
