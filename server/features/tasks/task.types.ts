import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { CalendarDay } from '../../platform/graphql/scalars.ts';
import { Task } from './task.entity.ts';
import { type Priority, type Status, TaskPriority, TaskStatus } from './task.enums.ts';

@ObjectType({ description: 'What you may do with a task.', simpleResolvers: true })
export class TaskPermissions {
  @Field(() => Boolean, { description: 'Change any of its fields.' })
  update!: boolean;

  @Field(() => Boolean, { description: 'Delete it.' })
  delete!: boolean;
}

@ObjectType({ description: 'The task after a change.' })
export class TaskPayload {
  @Field(() => Task, { description: 'The task.' })
  task!: Task;
}

@InputType()
abstract class TaskDetails {
  @Field(() => String, { nullable: true, description: 'Markdown, of at most 100,000 characters.' })
  description?: string | null;

  @Field(() => TaskStatus, { nullable: true, description: 'The status; a new task starts as `TODO`.' })
  status?: Status;

  @Field(() => TaskPriority, { nullable: true, description: 'The priority; a new task starts as `MEDIUM`.' })
  priority?: Priority;

  @Field(() => ID, { nullable: true, description: 'Who is to do it. This gives them access to the project.' })
  assigneeId?: string | null;

  @Field(() => CalendarDay, {
    nullable: true,
    description: 'The due date. That of a new task cannot be past.',
  })
  dueDate?: string | null;
}

@InputType({ description: 'A new task.' })
export class TaskCreateInput extends TaskDetails {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your own making. Repeating the request then makes no second task.',
  })
  id?: string | null;

  @Field(() => ID, { description: 'The project to add it to.' })
  projectId!: string;

  @Field(() => String, { description: 'The title, of at most 500 characters.' })
  title!: string;
}

@InputType({ description: 'Changes to a task. An omitted field is kept, and null clears it.' })
export class TaskUpdateInput extends TaskDetails {
  @Field(() => String, { nullable: true, description: 'The title, of at most 500 characters.' })
  title?: string;
}
