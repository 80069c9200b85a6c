import { Arg, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { Project } from '#features/projects/projects';
import { TaskFilter } from '#features/tasks/tasks';
import { forecastOf } from './forecast.service.ts';
import { Forecast } from './forecast.types.ts';

@Resolver(() => Project)
export class ForecastResolver {
  @FieldResolver(() => Forecast, {
    description:
      'When the open tasks will be done, by a simulation that gives the same answer for the same data.',
  })
  forecast(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Arg('filter', () => TaskFilter, {
      nullable: true,
      description: 'Which of the open tasks. All by default.',
    })
    filter?: TaskFilter | null,
  ): Promise<Forecast> {
    return forecastOf(ctx, project.id, filter);
  }
}
