import { Entity, Enum, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, Int, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { Project } from '#features/projects/projects';
import { type Status, STATUSES, TaskStatus } from './status.ts';

@Entity({ tableName: 'board_columns' })
@Index({ name: 'board_columns_by_project', properties: ['projectId'] })
@ObjectType({
  description: "A column of a project's board. Every status has at least one.",
  simpleResolvers: true,
})
export class Column {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @References(() => Project)
  @Field(() => ID, { description: 'The project that the column is in.' })
  projectId!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'The name.' })
  name!: string;

  @Enum({ items: [...STATUSES], nativeEnumName: 'task_status' })
  @Field(() => TaskStatus, { description: 'The status of every task in it.' })
  status!: Status;

  @Property({ type: 'boolean', default: false })
  @Field(() => Boolean, {
    description:
      'Its tasks were given up. Their status is done, but no chart or forecast counts them as completed.',
  })
  cancelled!: boolean;

  @Property({ type: 'text' })
  position!: string;

  @Property({ type: 'integer', nullable: true })
  @Field(() => Int, {
    nullable: true,
    description: 'How many tasks it is meant to hold. More are flagged, not refused.',
  })
  wipLimit!: number | null;

  /** A deleted column stays, so that the history can name it and an undo can bring it back. */
  @Property({ type: 'timestamptz', nullable: true })
  trashedAt!: Date | null;
}
