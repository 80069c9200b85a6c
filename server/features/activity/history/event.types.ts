import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionType } from '#platform/graphql/connection-types';

@ObjectType({ description: 'One change to a project or to something in it.', simpleResolvers: true })
export class Event {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => ID, { description: 'The project that it happened in.' })
  projectId!: string;

  @Field(() => Int, { description: 'Counts up from 1 in each project, in the order that things happened.' })
  number!: number;

  @Field(() => String, { description: 'Such as `task.created`. More types will be added.' })
  type!: string;

  @Field(() => ID, { description: "What changed. The type's first word says what kind of thing that is." })
  subjectId!: string;

  @Field(() => ID, { nullable: true, description: 'The id of `task`.' })
  taskId!: string | null;

  @Field(() => ID, { description: 'Shared by the events of one change. Its actor can pass it to `undo`.' })
  changeId!: string;

  @Field(() => Date, { description: 'When it happened.' })
  createdAt!: Date;
}

export const EventConnection = connectionType(Event);

@ObjectType({
  description:
    'What an event did to one field. In a list, each item taken out or put in is a change of its own.',
  simpleResolvers: true,
})
export class FieldChange {
  /** Of its event. */
  projectId!: string;

  @Field(() => String, { description: 'The name of the field, such as `assigneeId`.' })
  field!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The old value as text. Enum values are in lower case.',
  })
  before!: string | null;

  @Field(() => String, { nullable: true, description: 'The new value as text.' })
  after!: string | null;
}
