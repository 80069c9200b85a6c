import { Args, Ctx, Field, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { SearchArgs } from '#platform/graphql/connection-types';
import { IdArg, InputArg, SignInOnly } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { InstallationType, type Registration, RegistrationEnum } from '#features/identity/installation';
import { type User, UserConnection, UserPayload } from '#features/identity/users';
import { listAccounts, updateAccount, updateInstallation } from './admin.service.ts';

@InputType({ description: "An administrator's changes to an account. Omitted fields are kept." })
class AccountUpdateInput {
  @Field(() => Boolean, {
    nullable: true,
    description: 'False deactivates the account, and ends its sign-ins, API tokens and subscriptions.',
  })
  isActive?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Whether the person administers the installation.' })
  isAdministrator?: boolean;
}

@InputType({ description: 'Changes to the installation. Omitted fields are kept.' })
class InstallationUpdateInput {
  @Field(() => RegistrationEnum, {
    nullable: true,
    description: 'Who may make an account. It cannot be more open than `registrationLimit`.',
  })
  registration?: Registration;
}

@ObjectType({ description: 'The installation after a change.' })
class InstallationPayload {
  @Field(() => InstallationType, { description: 'The installation.' })
  installation!: InstallationType;
}

@Resolver()
export class AdminResolver {
  @SignInOnly()
  @Query(() => UserConnection, {
    description: 'Every account by name, deactivated ones too. For administrators.',
  })
  accounts(@Ctx() ctx: Context, @Args(() => SearchArgs) args: SearchArgs): Promise<Connection<User>> {
    return listAccounts(ctx, args);
  }

  @SignInOnly()
  @Mutation(() => UserPayload, {
    description: 'Changes what an account may do. For administrators. CONFLICT if it would leave none.',
  })
  async accountUpdate(
    @Ctx() ctx: Context,
    @IdArg('The person.') id: string,
    @InputArg(AccountUpdateInput, 'What to change.') input: AccountUpdateInput,
  ): Promise<UserPayload> {
    return { user: await updateAccount(ctx, id, input) };
  }

  @SignInOnly()
  @Mutation(() => InstallationPayload, { description: 'Changes the installation. For administrators.' })
  async installationUpdate(
    @Ctx() ctx: Context,
    @InputArg(InstallationUpdateInput, 'What to change.') input: InstallationUpdateInput,
  ): Promise<InstallationPayload> {
    return { installation: await updateInstallation(ctx, input) };
  }
}
