import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { Project } from '#features/projects/projects';
import { type Color, LabelColor } from './color.ts';

@Entity({ tableName: 'labels' })
@Index({ name: 'labels_by_project', properties: ['projectId'] })
@ObjectType({ description: 'A word to sort the tasks of one project by.', simpleResolvers: true })
export class Label {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @References(() => Project)
  @Field(() => ID, { description: 'The project that the label belongs to.' })
  projectId!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'Unique in its project, whatever its case.' })
  name!: string;

  @Property({ type: 'text' })
  @Field(() => LabelColor, { description: 'The colour.' })
  color!: Color;

  /** Tasks keep the id of a deleted label, so that deleting it writes one row and an undo puts it back on them all. */
  @Property({ type: 'timestamptz', nullable: true })
  trashedAt!: Date | null;
}
