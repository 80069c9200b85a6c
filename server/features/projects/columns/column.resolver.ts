import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '#platform/context';
import { ChangePayload, IdArg, InputArg } from '#platform/graphql/decorators';
import { Project } from '#features/projects/projects';
import { Column } from './column.entity.ts';
import { loadColumns } from './column.queries.ts';
import { createColumn, moveColumn, updateColumn } from './column.service.ts';
import { type Status, TaskStatus } from './status.ts';

@ObjectType({ description: 'The column after a change.' })
export class ColumnPayload extends ChangePayload {
  @Field(() => Column, { description: 'The column.' })
  column!: Column;
}

@InputType({ description: 'A new column.' })
class ColumnCreateInput {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your own making. A repeat then makes no second column.',
  })
  id?: string | null;

  @Field(() => ID, { description: 'The project to add it to.' })
  projectId!: string;

  @Field(() => String, { description: 'The name.' })
  name!: string;

  @Field(() => TaskStatus, { description: 'The status of the tasks in it, which cannot be changed later.' })
  status!: Status;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether its tasks were given up. Only for the status done.',
  })
  cancelled?: boolean;

  @Field(() => Int, { nullable: true, description: 'How many tasks it is meant to hold.' })
  wipLimit?: number | null;
}

@InputType({ description: 'Changes to a column. An omitted field is kept, and null clears it.' })
class ColumnUpdateInput {
  @Field(() => String, { nullable: true, description: 'The new name.' })
  name?: string;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether its tasks were given up. Only for the status done.',
  })
  cancelled?: boolean;

  @Field(() => Int, { nullable: true, description: 'How many tasks it is meant to hold.' })
  wipLimit?: number | null;
}

@Resolver(() => Project)
export class ColumnResolver {
  @FieldResolver(() => [Column], { description: "The board's columns, in order." })
  columns(@Ctx() ctx: Context, @Root() project: Project): Promise<Column[]> {
    return loadColumns(ctx, project.id);
  }

  @Mutation(() => ColumnPayload, { description: 'Adds a column after the last one of its status.' })
  columnCreate(
    @Ctx() ctx: Context,
    @InputArg(ColumnCreateInput, 'The column to add.') input: ColumnCreateInput,
  ): Promise<ColumnPayload> {
    return createColumn(ctx, input.projectId, input);
  }

  @Mutation(() => ColumnPayload, {
    description: 'Renames a column, sets its limit, or marks it as cancelled.',
  })
  columnUpdate(
    @Ctx() ctx: Context,
    @IdArg('The column.') id: string,
    @InputArg(ColumnUpdateInput, 'What to change.') input: ColumnUpdateInput,
  ): Promise<ColumnPayload> {
    return updateColumn(ctx, id, input);
  }

  @Mutation(() => ColumnPayload, { description: 'Moves a column along the board.' })
  columnMove(
    @Ctx() ctx: Context,
    @IdArg('The column.') id: string,
    @Arg('afterId', () => ID, { nullable: true, description: 'The column to follow. None: to the start.' })
    afterId?: string,
  ): Promise<ColumnPayload> {
    return moveColumn(ctx, id, { afterId });
  }
}
