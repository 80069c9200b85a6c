import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';
import { Project } from '#features/projects/projects';

@Entity({ tableName: 'saved_views' })
@Index({ name: 'saved_views_by_project', properties: ['projectId'] })
@ObjectType({ description: "A named set of filters on a project's tasks.", simpleResolvers: true })
export class SavedView {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @References(() => Project)
  @Field(() => ID, { description: 'The project that it is a view of.' })
  projectId!: string;

  @References(() => User)
  creatorId!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'The name.' })
  name!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'The tab that it opens in, such as `list` or `board`.' })
  layout!: string;

  @Property({ type: 'text' })
  @Field(() => String, {
    description:
      "The filters as the app's URL holds them, such as `assignee=me&due=week`, so that they follow the reader and the day.",
  })
  query!: string;

  @Property({ type: 'boolean' })
  @Field(() => Boolean, { description: 'Whether everyone in the project has it, or only you.' })
  shared!: boolean;

  /** A deleted view stays, so that it can be restored: a shared one for good, as the history names it. */
  @Property({ type: 'timestamptz', nullable: true })
  trashedAt!: Date | null;
}
