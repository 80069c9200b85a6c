import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg } from '#platform/graphql/decorators';
import type { GroupField } from '../fields/parts.ts';
import { countTaskGroups } from '../reading/read.service.ts';
import { TaskGroup, TaskGroupField } from './group.types.ts';
import { TaskFilter } from './input.types.ts';

@Resolver()
export class TaskGroupResolver {
  @Query(() => [TaskGroup], {
    description:
      "Counts a project's tasks in groups, leaving out empty ones. To list one group, name it in a filter's `groups`.",
  })
  taskGroups(
    @Ctx() ctx: Context,
    @IdArg('The project.', 'projectId') projectId: string,
    @Arg('by', () => [TaskGroupField], { description: 'One field, or two.' }) by: GroupField[],
    @Arg('filter', () => TaskFilter, { nullable: true, description: 'Which tasks to count.' })
    filter?: TaskFilter | null,
  ): Promise<TaskGroup[]> {
    return countTaskGroups(ctx, projectId, { by, filter });
  }
}
