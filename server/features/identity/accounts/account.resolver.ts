import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { IdArg, InputArg, SignInOnly } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { UserPayload } from '#features/identity/users';
import { EmailChangeInput, PasswordChangeInput, SignIn, SignInEndPayload } from './account.types.ts';
import { changeEmail, changePassword } from './credentials.service.ts';
import { endOtherSignIns, endSignIn, listSignIns } from './sign-in.service.ts';

const SignInConnection = connectionType(SignIn);

@Resolver()
export class AccountResolver {
  @SignInOnly()
  @Mutation(() => UserPayload, { description: 'Changes the email that you sign in with.' })
  async emailChange(
    @Ctx() ctx: Context,
    @InputArg(EmailChangeInput, 'The email, and your password.') input: EmailChangeInput,
  ): Promise<UserPayload> {
    return { user: await changeEmail(ctx, input) };
  }

  @SignInOnly()
  @Mutation(() => UserPayload, { description: 'Changes your password, and ends your other sign-ins.' })
  async passwordChange(
    @Ctx() ctx: Context,
    @InputArg(PasswordChangeInput, 'The old password and the new.') input: PasswordChangeInput,
  ): Promise<UserPayload> {
    return { user: await changePassword(ctx, input) };
  }

  @SignInOnly()
  @Query(() => SignInConnection, { description: 'Your sign-ins: this one, then the newest first.' })
  signIns(@Ctx() ctx: Context, @Args(() => SearchArgs) args: SearchArgs): Connection<SignIn> {
    return listSignIns(ctx, args);
  }

  @SignInOnly()
  @Mutation(() => SignInEndPayload, { description: 'Ends one of your sign-ins, with its subscriptions.' })
  async signInEnd(@Ctx() ctx: Context, @IdArg('The sign-in.') id: string): Promise<SignInEndPayload> {
    return { count: await endSignIn(ctx, id) };
  }

  @SignInOnly()
  @Mutation(() => SignInEndPayload, { description: 'Ends all of your sign-ins but this one.' })
  async signInEndOthers(@Ctx() ctx: Context): Promise<SignInEndPayload> {
    return { count: await endOtherSignIns(ctx) };
  }
}
