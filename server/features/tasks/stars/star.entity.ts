import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';
import { Project } from '#features/projects/projects';
import { SavedView } from '#features/tasks/saved-views';

@Entity({ tableName: 'stars' })
@Index({ name: 'stars_by_project', properties: ['projectId'] })
@Index({ name: 'stars_by_view', properties: ['viewId'] })
@ObjectType({ description: 'A project or a saved view that you keep at hand.', simpleResolvers: true })
export class Star {
  @References(() => User, { primary: true })
  userId!: string;

  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'The id of what is starred: of `view`, or else of `project`.' })
  id!: string;

  @References(() => Project)
  projectId!: string;

  @References(() => SavedView, { nullable: true })
  viewId!: string | null;

  @Property({ type: 'text' })
  position!: string;
}
