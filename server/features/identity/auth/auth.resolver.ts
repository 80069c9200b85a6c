import { Arg, Ctx, Field, InputType, Mutation, ObjectType, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { IgnoresIdempotencyKey, Public, Secret, SignInOnly } from '#platform/graphql/decorators';
import { User } from '#features/identity/users';
import * as auth from './auth.service.ts';
import { refreshSession, renewSession } from './session.service.ts';

@InputType({ description: 'What a person signs in with.' })
class LoginInput {
  @Field(() => String, { description: 'The email, in any letter case.' })
  email!: string;

  @Field(() => String, { description: 'The password: at least 8 characters, and at most 72 bytes.' })
  password!: string;
}

@InputType({ description: 'A new account.' })
class RegisterInput extends LoginInput {
  @Field(() => String, { description: 'The name that others will see.' })
  name!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The token of an invitation link, where registration is by invitation.',
  })
  invitation?: string | null;
}

@ObjectType({ description: 'A sign-in.' })
export class AuthPayload {
  @Secret()
  @Field(() => String, { description: 'Send it as `Authorization: Bearer …`. It is good for 24 hours.' })
  token!: string;

  @Secret()
  @Field(() => String, {
    description: 'Pass it to `signInRenew` for a new token. It is good for as long as the sign-in is.',
  })
  refreshToken!: string;

  @Field(() => User, { description: 'Who is signed in.' })
  user!: User;
}

@Resolver()
export class AuthResolver {
  @Public()
  @Mutation(() => AuthPayload, {
    description: 'Makes an account and signs in to it. The first on a new installation administers it.',
  })
  register(
    @Ctx() ctx: Context,
    @Arg('input', () => RegisterInput, { description: 'The account to make.' }) input: RegisterInput,
  ): Promise<AuthPayload> {
    return auth.register(ctx, input);
  }

  @Public()
  @IgnoresIdempotencyKey()
  @Mutation(() => AuthPayload, { description: 'Signs in. A deactivated account gets FORBIDDEN.' })
  login(
    @Ctx() ctx: Context,
    @Arg('input', () => LoginInput, { description: 'The email and password.' }) input: LoginInput,
  ): Promise<AuthPayload> {
    return auth.login(ctx, input);
  }

  @SignInOnly()
  @IgnoresIdempotencyKey()
  @Mutation(() => AuthPayload, {
    description: 'Extends this sign-in, and returns a token for the next 24 hours.',
  })
  refresh(@Ctx() ctx: Context): Promise<AuthPayload> {
    return refreshSession(ctx);
  }

  @Public()
  @IgnoresIdempotencyKey()
  @Mutation(() => AuthPayload, {
    description:
      'Extends a sign-in, also after its token has expired, and returns new tokens. UNAUTHENTICATED once it has ended, or was not renewed for 30 days, by default.',
  })
  signInRenew(
    @Ctx() ctx: Context,
    @Arg('refreshToken', () => String, { description: 'Any refresh token of the sign-in. It stays good.' })
    refreshToken: string,
  ): Promise<AuthPayload> {
    return renewSession(ctx, refreshToken);
  }

  @SignInOnly()
  @Mutation(() => Boolean, { description: 'Ends this sign-in and all of its tokens. Always true.' })
  async logout(@Ctx() ctx: Context): Promise<boolean> {
    await auth.logout(ctx);
    return true;
  }
}
