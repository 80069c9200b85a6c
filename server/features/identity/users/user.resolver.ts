import {
  Arg,
  Args,
  Ctx,
  Field,
  FieldResolver,
  InputType,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '#platform/context';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { SignInOnly } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import type { Language } from '#platform/text/language';
import { User } from './user.entity.ts';
import { loadUser } from './user.queries.ts';
import { listUsers, updateProfile } from './user.service.ts';

export const UserConnection = connectionType(User);

@InputType({ description: 'Changes to your own account. Omitted fields are kept.' })
class ProfileUpdateInput {
  @Field(() => String, { nullable: true, description: 'The name that others see.' })
  name?: string;

  @Field(() => String, { nullable: true, description: 'An IANA time zone, such as `Europe/Berlin`.' })
  timeZone?: string;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'Whether the app keeps the time zone that of the device. A `timeZone` sent without it turns it off.',
  })
  timeZoneFollowsDevice?: boolean;

  @Field(() => String, { nullable: true, description: 'The language of the app and of mail: `en` or `de`.' })
  language?: Language;
}

@ObjectType({ description: 'The account after a change.' })
export class UserPayload {
  @Field(() => User, { description: 'The account.' })
  user!: User;
}

@Resolver(() => User)
export class UserResolver {
  @Query(() => User, { description: 'The person who is signed in.' })
  me(@Ctx() ctx: Context): Promise<User | undefined> {
    return loadUser(ctx, ctx.actor.id);
  }

  @Query(() => UserConnection, { description: 'Everyone with an active account, by name.' })
  users(@Ctx() ctx: Context, @Args(() => SearchArgs) args: SearchArgs): Connection<User> {
    return listUsers(ctx, args);
  }

  @SignInOnly()
  @Mutation(() => UserPayload, { description: 'Changes your own account.' })
  async profileUpdate(
    @Ctx() ctx: Context,
    @Arg('input', () => ProfileUpdateInput, { description: 'What to change.' }) input: ProfileUpdateInput,
  ): Promise<UserPayload> {
    return { user: await updateProfile(ctx, input) };
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The IANA time zone that decides which day is today. Null for anyone but yourself.',
  })
  timeZone(@Ctx() ctx: Context, @Root() user: User): string | null {
    return ctx.actor.id === user.id ? user.timeZone : null;
  }

  @FieldResolver(() => Boolean, {
    nullable: true,
    description: 'Whether the app sets the time zone from the device. Null for anyone but yourself.',
  })
  timeZoneFollowsDevice(@Ctx() ctx: Context, @Root() user: User): boolean | null {
    return ctx.actor.id === user.id ? user.timeZoneFollowsDevice : null;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The language of the app and of mail. Null until set, and for anyone but yourself.',
  })
  language(@Ctx() ctx: Context, @Root() user: User): Language | null {
    return ctx.actor.id === user.id ? user.language : null;
  }
}
