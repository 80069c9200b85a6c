import { Ctx, Field, Mutation, ObjectType, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { ChangePayload, IdArg } from '#platform/graphql/decorators';
import { EventType } from '#features/activity/history';
import { undoChange } from './undo.service.ts';

@ObjectType({
  description: 'A part of a change that an undo did not take back, because of what happened since.',
})
class LeftAlone {
  @Field(() => EventType, { description: 'The event that was to be taken back.' })
  event!: EventType;

  @Field(() => [String], {
    description: 'The fields that stay as they are, or `existence` for the subject as a whole.',
  })
  fields!: string[];
}

@ObjectType({ description: 'What an undo did. Undoing its own `changeId` redoes the change.' })
class UndoPayload extends ChangePayload {
  @Field(() => [LeftAlone], { description: 'What it did not take back.' })
  leftAlone!: LeftAlone[];
}

@Resolver()
export class UndoResolver {
  @Mutation(() => UndoPayload, {
    description: 'Takes back a change of your own, except for what has been changed since.',
  })
  undo(
    @Ctx() ctx: Context,
    @IdArg('From the payload of the change, or its events.', 'changeId') changeId: string,
  ): Promise<UndoPayload> {
    return undoChange(ctx, changeId);
  }
}
