import { Ctx, Field, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { Secret, SignInOnly } from '#platform/graphql/decorators';
import { CalendarFeed } from './calendar-feed.entity.ts';
import { createFeed, findFeed, revokeFeedOf } from './calendar-feed.service.ts';

@ObjectType({ description: 'A new calendar feed, with its URL.' })
class CalendarFeedCreatePayload {
  @Field(() => CalendarFeed, { description: 'The feed.' })
  calendarFeed!: CalendarFeed;

  @Secret()
  @Field(() => String, { description: 'Whoever has it can read the feed. It is never shown again.' })
  url!: string;
}

@ObjectType({ description: 'A calendar feed that was ended.' })
class CalendarFeedRevokePayload {
  @Field(() => CalendarFeed, { nullable: true, description: 'The feed. Null when you had none.' })
  calendarFeed?: CalendarFeed;
}

@Resolver()
export class CalendarFeedResolver {
  @SignInOnly()
  @Query(() => CalendarFeed, { nullable: true, description: 'Your calendar feed, if you have one.' })
  calendarFeed(@Ctx() ctx: Context): Promise<CalendarFeed | undefined> {
    return findFeed(ctx);
  }

  @SignInOnly()
  @Mutation(() => CalendarFeedCreatePayload, {
    description: 'Makes a URL for your calendar feed, and ends any earlier one.',
  })
  calendarFeedCreate(@Ctx() ctx: Context): Promise<CalendarFeedCreatePayload> {
    return createFeed(ctx);
  }

  @SignInOnly()
  @Mutation(() => CalendarFeedRevokePayload, { description: 'Ends your calendar feed at once.' })
  async calendarFeedRevoke(@Ctx() ctx: Context): Promise<CalendarFeedRevokePayload> {
    return { calendarFeed: await revokeFeedOf(ctx, ctx.actor.id) };
  }
}
