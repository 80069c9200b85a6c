import { mapValues } from 'es-toolkit';
import { ArgsType, Field, InputType, Int } from 'type-graphql';
import { connectionType, PageArgs } from '#platform/graphql/connection-types';
import { enumType } from '#platform/graphql/decorators';
import { SORTS } from '../fields/parts.ts';
import type { Direction, SortField } from '../reading/orders.ts';
import { Task } from '../task.entity.ts';
import { TaskFilter } from './input.types.ts';

export const TaskConnection = connectionType(Task);

const TaskOrderField = enumType<SortField>(
  'TaskOrderField',
  'What tasks are sorted by.',
  mapValues(SORTS, ({ description }) => description),
);

const OrderDirection = enumType<Direction>('OrderDirection', 'Which way a list runs.', {
  asc: 'Smallest or earliest first.',
  desc: 'Largest or latest first.',
});

@InputType({ description: 'The order of a task list. Ties go by id.' })
class TaskOrder {
  @Field(() => TaskOrderField, { description: 'What to sort by.' })
  field!: SortField;

  @Field(() => OrderDirection, { description: 'Which way.' })
  direction: Direction = 'asc';
}

@ArgsType()
export class TaskListArgs extends PageArgs {
  @Field(() => TaskFilter, { nullable: true, description: 'Which tasks to list.' })
  filter?: TaskFilter | null;

  @Field(() => TaskOrder, { nullable: true, description: "The order, in place of the list's own." })
  orderBy?: TaskOrder | null;

  @Field(() => Int, {
    nullable: true,
    description: 'Ends the page early, before its texts pass about this many bytes. It still holds one task.',
  })
  maxBytes?: number | null;
}
