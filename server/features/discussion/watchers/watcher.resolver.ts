import { Arg, Ctx, Field, FieldResolver, Mutation, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg } from '#platform/graphql/decorators';
import { User } from '#features/identity/users';
import { Task } from '#features/tasks/tasks';
import { TransferPreview } from '#features/tasks/transfer';
import { loadWatchers, readWatchersOutside, setWatching } from './watcher.service.ts';

@ObjectType({ description: 'A task that you have begun or ceased to watch.' })
class WatchPayload {
  @Field(() => Task, { description: 'The task.' })
  task!: Task;
}

@Resolver(() => Task)
export class WatcherResolver {
  @Mutation(() => WatchPayload, { description: "From now on, you are notified of the task's comments." })
  async taskWatch(@Ctx() ctx: Context, @IdArg('The task.') id: string): Promise<WatchPayload> {
    return { task: await setWatching(ctx, id, true) };
  }

  @Mutation(() => WatchPayload, {
    description: "From now on, you are notified only of those of the task's comments that mention you.",
  })
  async taskUnwatch(@Ctx() ctx: Context, @IdArg('The task.') id: string): Promise<WatchPayload> {
    return { task: await setWatching(ctx, id, false) };
  }

  @FieldResolver(() => [User], {
    description:
      'Who is notified of its comments, by name. Its creator, assignee and commenters are by default.',
  })
  watchers(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Arg('search', () => String, {
      nullable: true,
      description: 'Words that must all occur in a name or address.',
    })
    search?: string | null,
  ): Promise<User[]> {
    return loadWatchers(ctx, task.id, { search });
  }

  @FieldResolver(() => Boolean, { description: 'Whether you are among its `watchers`.' })
  async watching(@Ctx() ctx: Context, @Root() task: Task): Promise<boolean> {
    return (await loadWatchers(ctx, task.id)).some(({ id }) => id === ctx.actor.id);
  }
}

@Resolver(() => TransferPreview)
export class TransferWatchersResolver {
  @FieldResolver(() => [User], {
    description: 'The watchers who have no access there, and would hear no more of the tasks.',
  })
  droppedWatchers(@Ctx() ctx: Context, @Root() { taskIds, projectId }: TransferPreview): Promise<User[]> {
    return readWatchersOutside(ctx, taskIds, projectId);
  }
}
