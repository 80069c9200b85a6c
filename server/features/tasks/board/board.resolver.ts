import type { GraphQLResolveInfo } from 'graphql';
import { Arg, Args, Ctx, FieldResolver, ID, Info, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg, IfVersionArg } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { Column, ColumnPayload } from '#features/projects/columns';
import {
  listTasksOfColumn,
  type Task,
  withNeededColumns,
  TaskConnection,
  TaskListArgs,
  TaskPayload,
  TaskUpdateInput,
} from '#features/tasks/tasks';
import { countTasks, deleteColumn, getColumn, moveTask } from './board.service.ts';

@Resolver(() => Column)
export class BoardResolver {
  @Query(() => Column, { description: 'One column. NOT_FOUND when you may not see it.' })
  column(@Ctx() ctx: Context, @IdArg('The column.') id: string): Promise<Column> {
    return getColumn(ctx, id);
  }

  @FieldResolver(() => TaskConnection, { description: "The column's tasks, in board order." })
  tasks(
    @Ctx() ctx: Context,
    @Root() column: Column,
    @Args(() => TaskListArgs) args: TaskListArgs,
    @Info() info: GraphQLResolveInfo,
  ): Connection<Task> {
    return listTasksOfColumn(ctx, column.id, withNeededColumns(args, info));
  }

  @FieldResolver(() => Int, { description: 'The number of tasks that count towards `wipLimit`.' })
  taskCount(@Ctx() ctx: Context, @Root() column: Column): Promise<number> {
    return countTasks(ctx, column.id);
  }

  @Mutation(() => TaskPayload, {
    description: "Moves a task on the board, which gives it the column's status.",
  })
  taskMove(
    @Ctx() ctx: Context,
    @IdArg('The task.') id: string,
    @IdArg('The column to put it in.', 'columnId') columnId: string,
    @Arg('afterId', () => ID, { nullable: true, description: 'The task to follow. None: to the top.' })
    afterId?: string,
    @IfVersionArg() ifVersion?: number,
    @Arg('fromColumnId', () => ID, {
      nullable: true,
      description:
        'Where the task was seen. If someone has put it in a third column since, that is a CONFLICT.',
    })
    fromColumnId?: string,
    @Arg('input', () => TaskUpdateInput, {
      nullable: true,
      description:
        'Further fields to set in the same change, as for a card that enters another swimlane. Not `status` or `columnId`.',
    })
    input?: TaskUpdateInput | null,
    @Arg('seen', () => TaskUpdateInput, { nullable: true, description: 'For `input`, as in `taskUpdate`.' })
    seen?: TaskUpdateInput | null,
  ): Promise<TaskPayload> {
    const edit = input ? { input, seen } : undefined;
    return moveTask(ctx, id, { columnId, afterId }, { ifVersion, fromColumnId }, edit);
  }

  @Mutation(() => ColumnPayload, { description: 'Deletes a column, and moves its tasks to another.' })
  columnDelete(
    @Ctx() ctx: Context,
    @IdArg('The column, which must not be the only one of its status.') id: string,
    @Arg('moveToId', () => ID, {
      nullable: true,
      description: 'By default, the first other column of its status.',
    })
    moveToId?: string,
  ): Promise<ColumnPayload> {
    return deleteColumn(ctx, id, { moveToId });
  }
}
