import { Ctx, Field, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { InputArg, SignInOnly } from '#platform/graphql/decorators';
import { type Registration, RegistrationEnum } from '#features/identity/installation';
import { User, UserPayload } from '#features/identity/users';
import { type DemoAccount, findDemoAccount } from './demo-account.ts';
import { claimDemoAccount } from './demo.service.ts';

@ObjectType('DemoAccount', {
  description: 'An account that anyone can sign in to, as its password is public.',
})
class DemoAccountType implements DemoAccount {
  @Field(() => User, { description: 'The account.' })
  user!: User;

  @Field(() => Boolean, {
    description:
      'Whether a new password makes it the administrator. It does while nobody else has an account.',
  })
  wouldAdminister!: boolean;
}

@InputType({ description: 'What makes the demo account your own.' })
class DemoAccountClaimInput {
  @Field(() => String, { description: 'The name that others will see.' })
  name!: string;

  @Field(() => String, { description: 'The address to sign in with from now on.' })
  email!: string;

  @Field(() => String, { description: 'The new password: at least 8 characters, and at most 72 bytes.' })
  password!: string;

  @Field(() => RegistrationEnum, {
    nullable: true,
    description: 'Who may make an account from now on. Only where `wouldAdminister` is true.',
  })
  registration?: Registration | null;
}

@Resolver()
export class DemoResolver {
  @Query(() => DemoAccountType, {
    nullable: true,
    description:
      'The demo account, while its public password works. Null for anyone but itself and administrators.',
  })
  demoAccount(@Ctx() ctx: Context): Promise<DemoAccount | undefined> {
    return findDemoAccount(ctx);
  }

  @SignInOnly()
  @Mutation(() => UserPayload, {
    description:
      'Makes the demo account, which you are signed in to, your own. Its work stays. Its other sign-ins, API tokens, calendar feed and invitations end, and its webhooks stop.',
  })
  async demoAccountClaim(
    @Ctx() ctx: Context,
    @InputArg(DemoAccountClaimInput, 'Your name, email and password.') input: DemoAccountClaimInput,
  ): Promise<UserPayload> {
    return { user: await claimDemoAccount(ctx, input) };
  }
}
