import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg } from '#platform/graphql/decorators';
import { loadProject, Project } from '#features/projects/projects';
import { loadSavedView, SavedView } from '#features/tasks/saved-views';
import { Star } from './star.entity.ts';
import { addStar, listStars, moveStar, removeStar } from './star.service.ts';

@ObjectType({ description: 'Your stars after a change.' })
class StarsPayload {
  @Field(() => [Star], { description: 'As `stars` lists them.' })
  stars!: Star[];
}

@Resolver(() => Star)
export class StarResolver {
  @Query(() => [Star], { description: 'What you have starred and may still see, in your order.' })
  stars(@Ctx() ctx: Context): Promise<Star[]> {
    return listStars(ctx);
  }

  @Mutation(() => StarsPayload, { description: 'Stars a project or a saved view. It goes last.' })
  async starAdd(@Ctx() ctx: Context, @IdArg('The project or view.') id: string): Promise<StarsPayload> {
    return { stars: await addStar(ctx, id) };
  }

  @Mutation(() => StarsPayload, { description: 'Takes your star off a project or a saved view.' })
  async starRemove(@Ctx() ctx: Context, @IdArg('The project or view.') id: string): Promise<StarsPayload> {
    return { stars: await removeStar(ctx, id) };
  }

  @Mutation(() => StarsPayload, { description: 'Moves one of your stars among the others.' })
  async starMove(
    @Ctx() ctx: Context,
    @IdArg('The starred project or view.') id: string,
    @Arg('afterId', () => ID, { nullable: true, description: 'The star to follow. None: to the top.' })
    afterId?: string,
  ): Promise<StarsPayload> {
    return { stars: await moveStar(ctx, id, { afterId }) };
  }

  @FieldResolver(() => Project, { description: 'The starred project, or that of the starred view.' })
  project(@Ctx() ctx: Context, @Root() star: Star): Promise<Project | undefined> {
    return loadProject(ctx, star.projectId);
  }

  @FieldResolver(() => SavedView, { nullable: true, description: 'The starred view. Null for a project.' })
  view(@Ctx() ctx: Context, @Root() star: Star): Promise<SavedView | undefined> | null {
    return star.viewId ? loadSavedView(ctx, star.viewId) : null;
  }
}
