import { type Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg, IfVersionArg } from '#platform/graphql/decorators';
import { IdsArg, TaskPayload, TasksPayload } from '#features/tasks/tasks';
import { previewTransfer, transferTask, transferTasks } from './transfer.service.ts';
import { TransferPreview } from './transfer.types.ts';

const TargetArg = (): ReturnType<typeof Arg> => IdArg('The project to move to.', 'projectId');

@Resolver()
export class TransferResolver {
  @Query(() => TransferPreview, { description: 'What would not carry over if these tasks moved now.' })
  taskTransferPreview(
    @Ctx() ctx: Context,
    @IdsArg() ids: string[],
    @TargetArg() projectId: string,
  ): Promise<TransferPreview> {
    return previewTransfer(ctx, { ids, projectId });
  }

  @Mutation(() => TaskPayload, {
    description: 'Moves a task with its subtasks to another project. You must be able to edit tasks in both.',
  })
  taskTransfer(
    @Ctx() ctx: Context,
    @IdArg('The task.') id: string,
    @TargetArg() projectId: string,
    @IfVersionArg() ifVersion?: number,
  ): Promise<TaskPayload> {
    return transferTask(ctx, id, projectId, ifVersion);
  }

  @Mutation(() => TasksPayload, {
    description: 'Moves several tasks to another project: all of them, or none.',
  })
  taskTransferMany(
    @Ctx() ctx: Context,
    @IdsArg() ids: string[],
    @TargetArg() projectId: string,
  ): Promise<TasksPayload> {
    return transferTasks(ctx, { ids, projectId });
  }
}
