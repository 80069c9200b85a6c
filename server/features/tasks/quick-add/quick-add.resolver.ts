import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { TasksPayload } from '#features/tasks/tasks';
import { quickAddTasks, readQuickAdd } from './quick-add.service.ts';
import { QuickAddArgs, QuickAddLine } from './quick-add.types.ts';

@Resolver()
export class QuickAddResolver {
  @Query(() => [QuickAddLine], { description: 'What `taskQuickAdd` would make of a text.' })
  quickAddPreview(
    @Ctx() ctx: Context,
    @Args(() => QuickAddArgs) args: QuickAddArgs,
  ): Promise<QuickAddLine[]> {
    return readQuickAdd(ctx, args.projectId, args);
  }

  @Mutation(() => TasksPayload, { description: 'Adds a task for each line of a text, in order.' })
  taskQuickAdd(@Ctx() ctx: Context, @Args(() => QuickAddArgs) args: QuickAddArgs): Promise<TasksPayload> {
    return quickAddTasks(ctx, args.projectId, args);
  }
}
