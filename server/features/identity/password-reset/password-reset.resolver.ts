import { Arg, Ctx, Field, InputType, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { InputArg, Public } from '#platform/graphql/decorators';
import { AuthPayload } from '#features/identity/auth';
import { requestReset, resetPassword } from './password-reset.service.ts';
import { holderOfLink } from './reset-links.ts';

const TOKEN = 'What follows the `#` in the link.';

@InputType({ description: 'A reset link, and the password to set with it.' })
class PasswordResetInput {
  @Field(() => String, { description: TOKEN })
  token!: string;

  @Field(() => String, { description: 'The new password: at least 8 characters, and at most 72 bytes.' })
  password!: string;
}

@Resolver()
export class PasswordResetResolver {
  @Public()
  @Query(() => String, {
    nullable: true,
    description: 'The email of the account that a reset link is for. Null unless the link is still good.',
  })
  async passwordResetEmail(
    @Ctx() ctx: Context,
    @Arg('token', () => String, { description: TOKEN }) token: string,
  ): Promise<string | undefined> {
    return (await holderOfLink(ctx, token))?.email;
  }

  @Public()
  @Mutation(() => Boolean, {
    description:
      'Mails a reset link, if the email is that of an active account. True either way. FORBIDDEN where mail is not set up.',
  })
  async passwordResetRequest(
    @Ctx() ctx: Context,
    @Arg('email', () => String, { description: 'The email, in any letter case.' }) email: string,
  ): Promise<boolean> {
    await requestReset(ctx, { email });
    return true;
  }

  @Public()
  @Mutation(() => AuthPayload, {
    description:
      "Uses up a reset link: sets the password, ends all of the account's sign-ins and starts a new one.",
  })
  passwordReset(
    @Ctx() ctx: Context,
    @InputArg(PasswordResetInput, 'The link and the password.') input: PasswordResetInput,
  ): Promise<AuthPayload> {
    return resetPassword(ctx, input);
  }
}
