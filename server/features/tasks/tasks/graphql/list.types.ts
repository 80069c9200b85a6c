import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import { connectionType, PageArgs } from '#platform/graphql/connection-types';
import { enumType } from '#platform/graphql/decorators';
import { CalendarDay } from '#platform/graphql/scalars';
import { type Status, TaskStatus } from '#features/projects/columns';
import { Task } from '../task.entity.ts';
import { type Priority, TaskPriority } from '../priority.ts';
import type { Filter } from '../task.inputs.ts';
import type { Direction, SortField } from '../reading/orders.ts';

export const TaskConnection = connectionType(Task);

const TaskOrderField = enumType<SortField>('TaskOrderField', 'What tasks are sorted by.', {
  created_at: 'When they were made.',
  updated_at: 'When they last changed.',
  title: 'The title, whatever its case or accents, with numbers by their value.',
  position: 'Board order, which is within one column.',
  status: 'From to do up to done.',
  priority: 'From low up to high.',
  due_date: 'The due date. Tasks with none come last in both directions.',
});

const OrderDirection = enumType<Direction>('OrderDirection', 'Which way a list runs.', {
  asc: 'Smallest or earliest first.',
  desc: 'Largest or latest first.',
});

const DueGroup = enumType<NonNullable<Filter['due']>>(
  'DueGroup',
  'When tasks are due, by the day in your time zone.',
  {
    overdue: 'Before today, and not done.',
    today: 'Today.',
    upcoming: 'After today.',
    none: 'They have no due date.',
  },
);

const ArchivedFilter = enumType<NonNullable<Filter['archived']>>(
  'ArchivedFilter',
  'What a list does with archived tasks.',
  {
    exclude: 'Leaves them out.',
    include: 'Lists them with the others.',
    only: 'Lists nothing else.',
  },
);

@InputType({ description: 'The order of a task list. Ties go by id.' })
class TaskOrder {
  @Field(() => TaskOrderField, { description: 'What to sort by.' })
  field!: SortField;

  @Field(() => OrderDirection, { description: 'Which way.' })
  direction: Direction = 'asc';
}

@InputType({ description: 'Which tasks to list. Every condition that is given must hold.' })
export class TaskFilter {
  @Field(() => ID, { nullable: true, description: 'In this project.' })
  projectId?: string | null;

  @Field(() => ID, { nullable: true, description: 'In this column.' })
  columnId?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      'An identifier, or words that must all occur in the title or description, whatever their case or accents.',
  })
  search?: string | null;

  @Field(() => [TaskStatus], { nullable: true, description: 'With any of these statuses.' })
  statuses?: Status[] | null;

  @Field(() => [TaskPriority], { nullable: true, description: 'With any of these priorities.' })
  priorities?: Priority[] | null;

  @Field(() => ID, { nullable: true, description: 'Assigned to this person.' })
  assigneeId?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'True for tasks with no assignee, false for those with one.',
  })
  unassigned?: boolean | null;

  @Field(() => [ID], { nullable: true, description: 'With any of these labels.' })
  labelIds?: string[] | null;

  @Field(() => ID, { nullable: true, description: 'Subtasks of this task.' })
  parentId?: string | null;

  @Field(() => CalendarDay, { nullable: true, description: 'Due on this day or later.' })
  dueFrom?: string | null;

  @Field(() => CalendarDay, { nullable: true, description: 'Due on this day or earlier.' })
  dueTo?: string | null;

  @Field(() => CalendarDay, { nullable: true, description: 'With a start or due date on this day or later.' })
  scheduledFrom?: string | null;

  @Field(() => CalendarDay, {
    nullable: true,
    description: 'With a start or due date on this day or earlier.',
  })
  scheduledTo?: string | null;

  @Field(() => DueGroup, { nullable: true, description: 'Due at this time, seen from today.' })
  due?: Filter['due'];

  @Field(() => ArchivedFilter, { nullable: true, description: '`EXCLUDE` by default.' })
  archived?: Filter['archived'];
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
