import { Args, Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { Needs } from '#platform/graphql/decorators';
import { defineLoader } from '#platform/loaders';
import type { Connection } from '#platform/paging/connection';
import { listSubtasks } from '../reading/read.service.ts';
import { isListed } from '../reading/task.queries.ts';
import { Task } from '../task.entity.ts';
import { TaskConnection, TaskListArgs } from './list.types.ts';

@ObjectType({ description: 'How far the subtasks of a task have come.', simpleResolvers: true })
class SubtaskProgress {
  @Field(() => Int, { description: 'How many of them are done.' })
  done!: number;

  @Field(() => Int, { description: 'How many there are, not counting their own subtasks.' })
  total!: number;
}

const loadProgress = defineLoader<SubtaskProgress & { id: string }>(
  (ids) => sql`
    select t.parent_id as id, count(*) filter (where t.status = 'done') as done, count(*) as total
    from tasks t where t.parent_id = any(${ids}) and ${isListed} group by t.parent_id`,
);

@Resolver(() => Task)
export class SubtaskResolver {
  @FieldResolver(() => TaskConnection, { description: 'The tasks whose parent this is, oldest first.' })
  subtasks(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Args(() => TaskListArgs) args: TaskListArgs,
  ): Connection<Task> {
    return listSubtasks(ctx, task.id, args);
  }

  @Needs('id')
  @FieldResolver(() => SubtaskProgress, { nullable: true, description: 'Null when it has no subtasks.' })
  subtaskProgress(@Ctx() ctx: Context, @Root() task: Task): Promise<SubtaskProgress | undefined> {
    return loadProgress(ctx, task.id);
  }
}
