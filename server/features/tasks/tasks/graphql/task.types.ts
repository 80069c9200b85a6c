import { Field, ObjectType } from 'type-graphql';
import { ChangePayload } from '#platform/graphql/decorators';
import { Task } from '../task.entity.ts';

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
