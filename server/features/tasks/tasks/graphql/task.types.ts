import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { CalendarDay } from '#platform/graphql/scalars';
import { ChangePayload } from '#platform/graphql/decorators';
import { type Status, TaskStatus } from '#features/projects/columns';
import { Task } from '../task.entity.ts';
import { type Priority, TaskPriority } from '../priority.ts';

@ObjectType({ description: 'What you may do with a task.', simpleResolvers: true })
export class TaskPermissions {
  @Field(() => Boolean, { description: 'Change any of its fields.' })
  update!: boolean;

  @Field(() => Boolean, { description: 'Delete it.' })
  delete!: boolean;
}

@ObjectType({ description: 'The task after a change.' })
export class TaskPayload extends ChangePayload {
  @Field(() => Task, { description: 'The task.' })
  task!: Task;
}

@ObjectType({ description: 'The tasks after a change to several.' })
export class TasksPayload extends ChangePayload {
  @Field(() => [Task], { description: 'The tasks, in the order that they were given in.' })
  tasks!: Task[];
}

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
}

@InputType({ description: 'One of several new tasks.' })
export class NewTaskInput extends TaskDetails {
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
export class TaskUpdateInput extends TaskDetails {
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
