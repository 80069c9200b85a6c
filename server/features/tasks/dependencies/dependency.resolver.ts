import { Arg, Args, Ctx, FieldResolver, Int, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { SearchArgs } from '#platform/graphql/connection-types';
import { IdArg, Needs } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { Task, TaskConnection, TaskPayload } from '#features/tasks/tasks';
import { listBlocked, loadBlockers, loadHiddenLinks } from './dependency.queries.ts';
import { addBlocker, removeBlocker, removeHiddenBlockers } from './dependency.service.ts';

@Resolver(() => Task)
export class DependencyResolver {
  @Needs('id', 'hasHadBlockers')
  @FieldResolver(() => [Task], {
    description: 'The tasks that this one waits for, finished or not, among those that you may see.',
  })
  blockedBy(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Arg('search', () => String, {
      nullable: true,
      description: 'An identifier, or words that must all occur.',
    })
    search?: string | null,
  ): Promise<Task[]> {
    return loadBlockers(ctx, task, { search });
  }

  @FieldResolver(() => Int, { description: 'How many more it waits for, in projects that you may not see.' })
  async hiddenBlockerCount(@Ctx() ctx: Context, @Root() task: Task): Promise<number> {
    return (await loadHiddenLinks(ctx, task)).length;
  }

  @FieldResolver(() => TaskConnection, {
    description: 'The tasks that wait for this one, among those that you may see.',
  })
  blocks(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Args(() => SearchArgs) args: SearchArgs,
  ): Connection<Task> {
    return listBlocked(ctx, task.id, args);
  }

  @Mutation(() => TaskPayload, {
    description: 'Makes a task wait for another, in any project that you may see. A cycle is refused.',
  })
  taskBlockerAdd(
    @Ctx() ctx: Context,
    @IdArg('The task that is blocked.') id: string,
    @IdArg('The task that it waits for.', 'blockerId') blockerId: string,
  ): Promise<TaskPayload> {
    return addBlocker(ctx, id, blockerId);
  }

  @Mutation(() => TaskPayload, { description: 'Stops a task waiting for another.' })
  taskBlockerRemove(
    @Ctx() ctx: Context,
    @IdArg('The task that is blocked.') id: string,
    @IdArg('The task that it waits for.', 'blockerId') blockerId: string,
  ): Promise<TaskPayload> {
    return removeBlocker(ctx, id, blockerId);
  }

  @Mutation(() => TaskPayload, { description: 'Stops a task waiting for all those that you may not see.' })
  taskHiddenBlockersRemove(
    @Ctx() ctx: Context,
    @IdArg('The task that is blocked.') id: string,
  ): Promise<TaskPayload> {
    return removeHiddenBlockers(ctx, id);
  }
}
