import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { SearchArgs } from '#platform/graphql/connection-types';
import { IdArg } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { Project, ProjectConnection, ProjectPayload } from '#features/projects/projects';
import { type Task, TaskConnection, TaskPayload } from '#features/tasks/tasks';
import { RETENTION_DAYS } from './retention.ts';
import { listTrashedProjects, listTrashedTasks, restoreProject, restoreTask } from './trash.service.ts';

@Resolver(() => Project)
export class TrashResolver {
  @FieldResolver(() => TaskConnection, {
    description: `The tasks deleted in the last ${RETENTION_DAYS} days, latest first.`,
  })
  trashedTasks(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Args(() => SearchArgs) args: SearchArgs,
  ): Connection<Task> {
    return listTrashedTasks(ctx, project.id, args);
  }

  @Query(() => ProjectConnection, {
    description: `Your projects deleted in the last ${RETENTION_DAYS} days, latest first.`,
  })
  trashedProjects(@Ctx() ctx: Context, @Args(() => SearchArgs) args: SearchArgs): Connection<Project> {
    return listTrashedProjects(ctx, args);
  }

  @Mutation(() => TaskPayload, { description: 'Takes a task out of the trash.' })
  taskRestore(@Ctx() ctx: Context, @IdArg('The task.') id: string): Promise<TaskPayload> {
    return restoreTask(ctx, id);
  }

  @Mutation(() => ProjectPayload, {
    description: 'Takes a project that you own out of the trash, with its tasks.',
  })
  projectRestore(@Ctx() ctx: Context, @IdArg('The project.') id: string): Promise<ProjectPayload> {
    return restoreProject(ctx, id);
  }
}
