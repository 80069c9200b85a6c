import { Field, Float, ID, InputType } from 'type-graphql';
import type { HasAll } from '#common/types';
import { enumType } from '#platform/graphql/decorators';
import { CalendarDay } from '#platform/graphql/scalars';
import { type Status, TaskStatus } from '#features/projects/columns';
import { ArchivedFilter } from '#features/projects/projects';
import { type Priority, TaskPriority } from '../fields/priority.ts';
import type { Filter, NewTask, TaskEdit } from '../task.inputs.ts';
import { TaskGroupInput } from './group.types.ts';

@InputType()
abstract class TaskDetails {
  @Field(() => String, { nullable: true, description: 'Markdown, of at most 100,000 characters.' })
  description?: string | null;

  @Field(() => TaskStatus, { nullable: true, description: 'The status; a new task starts as `TODO`.' })
  status?: Status;

  @Field(() => ID, {
    nullable: true,
    description: "The column, which sets the status. By default the status's first.",
  })
  columnId?: string;

  @Field(() => TaskPriority, { nullable: true, description: 'The priority; a new task starts as `MEDIUM`.' })
  priority?: Priority;

  @Field(() => ID, { nullable: true, description: 'Who is to do it. This gives them access to the project.' })
  assigneeId?: string | null;

  @Field(() => CalendarDay, {
    nullable: true,
    description: 'The due date. That of a new task cannot be past. A later start date comes along to it.',
  })
  dueDate?: string | null;

  @Field(() => CalendarDay, {
    nullable: true,
    description: 'The start date, which cannot be after the due date.',
  })
  startDate?: string | null;

  @Field(() => [ID], { nullable: true, description: 'All of its labels.' })
  labelIds?: string[] | null;

  @Field(() => ID, { nullable: true, description: 'Makes it a subtask of this task, in the same project.' })
  parentId?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'An RRULE, such as `FREQ=WEEKLY;BYDAY=MO`. Completing the task then makes the next.',
  })
  recurrence?: string | null;

  @Field(() => Float, { nullable: true, description: 'How much work it is: a number from 0.' })
  estimate?: number | null;
}

@InputType({ description: 'One of several new tasks.' })
export class NewTaskInput extends TaskDetails implements HasAll<NewTaskInput, keyof NewTask> {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your own making. Repeating the request then makes no second task.',
  })
  id?: string | null;

  @Field(() => String, { description: 'The title, of at most 500 characters.' })
  title!: string;
}

@InputType({ description: 'A new task.' })
export class TaskCreateInput extends NewTaskInput {
  @Field(() => ID, { description: 'The project to add it to.' })
  projectId!: string;
}

@InputType({ description: 'Changes to a task. An omitted field is kept, and null clears it.' })
export class TaskUpdateInput extends TaskDetails implements HasAll<TaskUpdateInput, keyof TaskEdit> {
  @Field(() => String, { nullable: true, description: 'The title, of at most 500 characters.' })
  title?: string;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether to leave it out of lists, boards and counts.',
  })
  archived?: boolean;

  @Field(() => [ID], { nullable: true, description: 'Labels to put on, leaving the others as they are.' })
  addLabelIds?: string[] | null;

  @Field(() => [ID], { nullable: true, description: 'Labels to take off, leaving the others as they are.' })
  removeLabelIds?: string[] | null;
}

@InputType({ description: 'The texts that an edit started from.' })
export class TaskTextInput {
  @Field(() => String, { nullable: true, description: 'The title before the edit.' })
  title?: string | null;

  @Field(() => String, { nullable: true, description: 'The description before the edit.' })
  description?: string | null;
}

@InputType({ description: 'What the author of an edit saw of one task.' })
export class SeenTaskInput {
  @Field(() => ID, { description: 'The task.' })
  id!: string;

  @Field(() => TaskUpdateInput, { description: 'The values that the edit replaces.' })
  values!: TaskUpdateInput;
}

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

@InputType({ description: 'Which tasks to list. Every condition that is given must hold.' })
export class TaskFilter implements HasAll<TaskFilter, keyof Filter> {
  @Field(() => ID, { nullable: true, description: 'In this project.' })
  projectId?: string | null;

  @Field(() => ID, { nullable: true, description: 'In this column.' })
  columnId?: string | null;

  @Field(() => [ID], { nullable: true, description: 'In any of these columns.' })
  columnIds?: string[] | null;

  @Field(() => [TaskGroupInput], { nullable: true, description: 'In each of these groups, of at most two.' })
  groups?: TaskGroupInput[] | null;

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

  @Field(() => [ID], {
    nullable: true,
    description:
      'Neither these tasks nor their subtasks at any depth. Any other of their project can be their parent.',
  })
  notWithin?: string[] | null;

  @Field(() => ID, {
    nullable: true,
    description: 'Neither this task nor any above it. Any other of its project can be its subtask.',
  })
  notContaining?: string | null;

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

  @Field(() => Boolean, {
    nullable: true,
    description: 'True for tasks with an estimate, false for those with none.',
  })
  estimated?: boolean | null;

  @Field(() => Float, { nullable: true, description: 'With at least this estimate.' })
  estimateFrom?: number | null;

  @Field(() => Float, { nullable: true, description: 'With at most this estimate.' })
  estimateTo?: number | null;

  @Field(() => ArchivedFilter, { nullable: true, description: '`EXCLUDE` by default.' })
  archived?: Filter['archived'];

  @Field(() => ArchivedFilter, {
    nullable: true,
    description: 'For the tasks of archived projects. `INCLUDE` by default.',
  })
  archivedProjects?: Filter['archivedProjects'];
}
