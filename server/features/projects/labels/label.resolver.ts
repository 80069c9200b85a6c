import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '#platform/context';
import { ChangePayload, IdArg, InputArg } from '#platform/graphql/decorators';
import { Project } from '#features/projects/projects';
import { type Color, LabelColor } from './color.ts';
import { Label } from './label.entity.ts';
import { createLabel, deleteLabel, getLabel, listLabels, updateLabel } from './label.service.ts';

@ObjectType({ description: 'The label after a change.' })
class LabelPayload extends ChangePayload {
  @Field(() => Label, { description: 'The label.' })
  label!: Label;
}

@InputType({ description: 'A new label.' })
class LabelCreateInput {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your own making. A repeat then makes no second label.',
  })
  id?: string | null;

  @Field(() => ID, { description: 'The project to add it to.' })
  projectId!: string;

  @Field(() => String, { description: 'The name.' })
  name!: string;

  @Field(() => LabelColor, { nullable: true, description: 'The next in turn by default.' })
  color?: Color | null;
}

@InputType({ description: 'Changes to a label. An omitted field is kept.' })
class LabelUpdateInput {
  @Field(() => String, { nullable: true, description: 'The new name.' })
  name?: string;

  @Field(() => LabelColor, { nullable: true, description: 'The new colour.' })
  color?: Color;
}

@Resolver(() => Project)
export class LabelResolver {
  @Query(() => Label, { description: 'One label. NOT_FOUND when you may not see its project.' })
  label(@Ctx() ctx: Context, @IdArg('The label.') id: string): Promise<Label> {
    return getLabel(ctx, id);
  }

  @FieldResolver(() => [Label], { description: "The project's labels, by name." })
  labels(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Arg('search', () => String, { nullable: true, description: 'Words in the name.' }) search?: string,
  ): Promise<Label[]> {
    return listLabels(ctx, project.id, search);
  }

  @Mutation(() => LabelPayload, { description: 'Adds a label to a project that you administer.' })
  labelCreate(
    @Ctx() ctx: Context,
    @InputArg(LabelCreateInput, 'The label to add.') input: LabelCreateInput,
  ): Promise<LabelPayload> {
    return createLabel(ctx, input.projectId, input);
  }

  @Mutation(() => LabelPayload, { description: 'Renames a label, or changes its colour.' })
  labelUpdate(
    @Ctx() ctx: Context,
    @IdArg('The label.') id: string,
    @InputArg(LabelUpdateInput, 'What to change.') input: LabelUpdateInput,
  ): Promise<LabelPayload> {
    return updateLabel(ctx, id, input);
  }

  @Mutation(() => LabelPayload, { description: 'Deletes a label, which takes it off every task.' })
  labelDelete(@Ctx() ctx: Context, @IdArg('The label.') id: string): Promise<LabelPayload> {
    return deleteLabel(ctx, id);
  }
}
