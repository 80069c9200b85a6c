import { mapValues } from 'es-toolkit';
import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { enumType } from '#platform/graphql/decorators';
import { type GroupField, GROUPS } from '../fields/parts.ts';

export const TaskGroupField = enumType<GroupField>(
  'TaskGroupField',
  'What tasks are grouped by. Each group has a key, which is null for the tasks with no value.',
  mapValues(GROUPS, ({ description }) => description),
);

@InputType({ description: 'One group of tasks.' })
export class TaskGroupInput {
  @Field(() => TaskGroupField, { description: 'The field.' })
  by!: GroupField;

  @Field(() => String, { nullable: true, description: 'Which of its groups.' })
  key?: string | null;
}

@ObjectType({ description: 'The tasks that have the same values.' })
export class TaskGroup {
  @Field(() => [String], {
    nullable: 'items',
    description: 'Its key for each of the fields, in their order.',
  })
  keys!: (string | null)[];

  @Field(() => Int, { description: 'How many tasks are in it.' })
  count!: number;
}
