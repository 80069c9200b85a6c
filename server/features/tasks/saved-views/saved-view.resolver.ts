import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Mutation,
  ObjectType,
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg, InputArg } from '#platform/graphql/decorators';
import { loadStanding, loadStandingToWrite, Project } from '#features/projects/projects';
import { SavedView } from './saved-view.entity.ts';
import { savedViewPolicy } from './saved-view.policy.ts';
import {
  createSavedView,
  deleteSavedView,
  listSavedViews,
  restoreSavedView,
  updateSavedView,
} from './saved-view.service.ts';

@ObjectType({ description: 'The view after a change.' })
class SavedViewPayload {
  @Field(() => SavedView, { description: 'The view.' })
  view!: SavedView;
}

@ObjectType({ description: 'What you may do with a view.', simpleResolvers: true })
class SavedViewPermissions {
  @Field(() => Boolean, { description: 'Change it or delete it.' })
  update!: boolean;
}

@InputType({ description: 'A new view.' })
class SavedViewCreateInput {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your own making. A repeat then makes no second view.',
  })
  id?: string | null;

  @Field(() => ID, { description: 'The project.' })
  projectId!: string;

  @Field(() => String, { description: 'The name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'The tab that it opens in, `list` by default.' })
  layout?: string | null;

  @Field(() => String, { description: 'The filters, as in `SavedView.query`.' })
  query!: string;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Gives it to everyone in the project, which a viewer may not.',
  })
  shared?: boolean | null;
}

@InputType({ description: 'Changes to a view. An omitted field is kept.' })
class SavedViewUpdateInput {
  @Field(() => String, { nullable: true, description: 'The new name.' })
  name?: string;

  @Field(() => String, { nullable: true, description: 'The new tab.' })
  layout?: string;

  @Field(() => String, { nullable: true, description: 'The new filters.' })
  query?: string;
}

@Resolver(() => SavedView)
export class SavedViewResolver {
  @Mutation(() => SavedViewPayload, { description: 'Saves filters under a name.' })
  savedViewCreate(
    @Ctx() ctx: Context,
    @InputArg(SavedViewCreateInput, 'The view to save.') input: SavedViewCreateInput,
  ): Promise<SavedViewPayload> {
    return createSavedView(ctx, input.projectId, input);
  }

  @Mutation(() => SavedViewPayload, {
    description: 'Changes a view of yours, or a shared one in a project that you administer.',
  })
  savedViewUpdate(
    @Ctx() ctx: Context,
    @IdArg('The view.') id: string,
    @InputArg(SavedViewUpdateInput, 'What to change.') input: SavedViewUpdateInput,
  ): Promise<SavedViewPayload> {
    return updateSavedView(ctx, id, input);
  }

  @Mutation(() => SavedViewPayload, { description: 'Deletes a view that you may change.' })
  savedViewDelete(@Ctx() ctx: Context, @IdArg('The view.') id: string): Promise<SavedViewPayload> {
    return deleteSavedView(ctx, id);
  }

  @Mutation(() => SavedViewPayload, { description: 'Brings back a deleted view that you may change.' })
  savedViewRestore(@Ctx() ctx: Context, @IdArg('The view.') id: string): Promise<SavedViewPayload> {
    return restoreSavedView(ctx, id);
  }

  @FieldResolver(() => SavedViewPermissions, { description: 'What you may do with the view.' })
  async permissions(@Ctx() ctx: Context, @Root() view: SavedView): Promise<SavedViewPermissions> {
    const standing = await (view.shared ? loadStandingToWrite : loadStanding)(ctx, view.projectId);
    return { update: savedViewPolicy.canWrite(standing, view, ctx.actor.id) };
  }
}

@Resolver(() => Project)
export class ProjectViewsResolver {
  @FieldResolver(() => [SavedView], { description: 'The shared views and your own, by name.' })
  savedViews(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Arg('search', () => String, { nullable: true, description: 'Words in the name.' }) search?: string,
  ): Promise<SavedView[]> {
    return listSavedViews(ctx, project.id, search);
  }
}
