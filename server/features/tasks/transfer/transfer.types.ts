import { Field, Int, ObjectType } from 'type-graphql';
import { User } from '#features/identity/users';
import { Column } from '#features/projects/columns';
import { Label } from '#features/projects/labels';
import { Task } from '#features/tasks/tasks';

@ObjectType({ description: 'Where the tasks of one column would go.', simpleResolvers: true })
class ColumnChange {
  @Field(() => Column, { description: 'The column that they are in.' })
  from!: Column;

  @Field(() => Column, { description: 'The column of the other project.' })
  to!: Column;
}

@ObjectType({ description: 'What moving tasks to another project would do.', simpleResolvers: true })
export class TransferPreview {
  /** The target, and all the tasks that would go, for the fields that later features add. */
  projectId!: string;
  taskIds!: string[];

  @Field(() => Int, { description: 'How many of the given tasks would move: those that are not there yet.' })
  taskCount!: number;

  @Field(() => Int, { description: 'How many further tasks would go along, as their subtasks.' })
  subtaskCount!: number;

  @Field(() => [ColumnChange], { description: 'The columns that have no match there by name and status.' })
  changedColumns!: ColumnChange[];

  @Field(() => [Label], { description: 'The labels that have no namesake there, and would come off.' })
  droppedLabels!: Label[];

  @Field(() => [User], { description: 'The assignees who have no access there, and would be unassigned.' })
  droppedAssignees!: User[];

  @Field(() => [Task], { description: 'The parents that would stay, and lose a subtask.' })
  parentsLeftBehind!: Task[];
}
