import { Args, Ctx, Field, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { IdArg, InputArg, Secret, SignInOnly } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { ApiToken } from './api-token.entity.ts';
import { createApiToken, listApiTokens, revokeApiToken } from './api-token.service.ts';

const ApiTokenConnection = connectionType(ApiToken);

@InputType({ description: 'A new API token.' })
class ApiTokenCreateInput {
  @Field(() => String, { description: 'What the token is for.' })
  name!: string;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether to refuse it every change. False by default.',
  })
  readOnly?: boolean | null;

  @Field(() => Int, { nullable: true, description: 'How long it works. For ever by default.' })
  expiresInDays?: number | null;
}

@ObjectType({ description: 'An API token after a change.' })
class ApiTokenPayload {
  @Field(() => ApiToken, { description: 'The token.' })
  apiToken!: ApiToken;
}

@ObjectType({ description: 'A new API token, with its secret.' })
class ApiTokenCreatePayload extends ApiTokenPayload {
  @Secret()
  @Field(() => String, { description: 'Send it as `Authorization: Bearer …`. It is never shown again.' })
  secret!: string;
}

@Resolver()
export class ApiTokenResolver {
  @SignInOnly()
  @Query(() => ApiTokenConnection, { description: 'Your API tokens, newest first.' })
  apiTokens(@Ctx() ctx: Context, @Args(() => SearchArgs) args: SearchArgs): Connection<ApiToken> {
    return listApiTokens(ctx, args);
  }

  @SignInOnly()
  @Mutation(() => ApiTokenCreatePayload, { description: 'Makes an API token.' })
  apiTokenCreate(
    @Ctx() ctx: Context,
    @InputArg(ApiTokenCreateInput, 'The token to make.') input: ApiTokenCreateInput,
  ): Promise<ApiTokenCreatePayload> {
    return createApiToken(ctx, input);
  }

  @SignInOnly()
  @Mutation(() => ApiTokenPayload, { description: 'Ends an API token at once, with its subscriptions.' })
  async apiTokenRevoke(@Ctx() ctx: Context, @IdArg('The token.') id: string): Promise<ApiTokenPayload> {
    return { apiToken: await revokeApiToken(ctx, id) };
  }
}
