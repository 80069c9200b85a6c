import { Ctx, Field, FieldResolver, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { InputArg, SignInOnly } from '#platform/graphql/decorators';
import { canSendMail } from '#platform/mail/send';
import { MailPreferences } from './mail-preferences.entity.ts';
import { readMailPreferences, updateMailPreferences } from './mail-preferences.service.ts';

@InputType({ description: 'Changes to which notifications are mailed to you. Omitted fields are kept.' })
class MailPreferencesInput {
  @Field(() => Boolean, { nullable: true, description: 'Whether to mail assignments.' })
  assigned?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Whether to mail mentions.' })
  mentioned?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Whether to mail comments on watched tasks.' })
  commented?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Whether to mail due reminders.' })
  due?: boolean;
}

@ObjectType({ description: 'Your mail preferences after a change.' })
class MailPreferencesPayload {
  @Field(() => MailPreferences, { description: 'The preferences.' })
  mailPreferences!: MailPreferences;
}

@Resolver(() => MailPreferences)
export class MailPreferencesResolver {
  @Query(() => MailPreferences, { description: 'Which of your notifications are also mailed to you.' })
  mailPreferences(@Ctx() ctx: Context): Promise<MailPreferences> {
    return readMailPreferences(ctx, ctx.actor.id);
  }

  @SignInOnly()
  @Mutation(() => MailPreferencesPayload, { description: 'Changes which notifications are mailed to you.' })
  async mailPreferencesUpdate(
    @Ctx() ctx: Context,
    @InputArg(MailPreferencesInput, 'What to change.') input: MailPreferencesInput,
  ): Promise<MailPreferencesPayload> {
    return { mailPreferences: await updateMailPreferences(ctx, input) };
  }

  @FieldResolver(() => Boolean, { description: 'Whether this installation sends mail at all.' })
  available(@Ctx() ctx: Context): boolean {
    return canSendMail(ctx);
  }
}
