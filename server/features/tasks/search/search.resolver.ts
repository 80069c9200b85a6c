import { Arg, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { Needs } from '#platform/graphql/decorators';
import { Task, TaskFilter } from '#features/tasks/tasks';
import { listTasksById } from './by-id.service.ts';
import { excerptFor } from './excerpt.service.ts';
import { listNearMatches } from './near.service.ts';
import { NearMatch, SearchExcerpt } from './search.types.ts';

@Resolver(() => Task)
export class SearchResolver {
  @Query(() => [NearMatch], {
    description: 'Up to 20 tasks that pass a filter but for typos in its `search`, nearest first.',
  })
  nearMatches(
    @Ctx() ctx: Context,
    @Arg('filter', () => TaskFilter, { description: 'The filter that found nothing.' }) filter: TaskFilter,
  ): Promise<NearMatch[]> {
    return listNearMatches(ctx, filter);
  }

  @Query(() => [Task], { description: 'These tasks, in this order, less those that you may not see.' })
  tasksById(
    @Ctx() ctx: Context,
    @Arg('ids', () => [ID], { description: 'Up to 500.' }) ids: string[],
  ): Promise<Task[]> {
    return listTasksById(ctx, ids);
  }

  @Needs('title', 'description')
  @FieldResolver(() => SearchExcerpt, {
    nullable: true,
    description:
      'Where a search finds the words that the title lacks. Null if it lacks none, or no text has them.',
  })
  searchExcerpt(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Arg('search', () => String, { description: 'The words that were searched for.' }) search: string,
  ): Promise<SearchExcerpt | null> {
    return excerptFor(ctx, task, search);
  }
}

@Resolver(() => NearMatch)
export class NearMatchResolver {
  @FieldResolver(() => SearchExcerpt, {
    nullable: true,
    description: "The task's `searchExcerpt` for `search`.",
  })
  excerpt(@Ctx() ctx: Context, @Root() { task, search }: NearMatch): Promise<SearchExcerpt | null> {
    return excerptFor(ctx, task, search);
  }
}
