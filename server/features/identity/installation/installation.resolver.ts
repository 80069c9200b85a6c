import { Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '#platform/context';
import { Public } from '#platform/graphql/decorators';
import { describeInstallation, type InstallationFacts } from './installation.service.ts';
import { type Registration, RegistrationEnum } from './registration.ts';

@ObjectType('Installation', { description: 'What anyone may know about this TaskFlow.' })
export class InstallationType implements InstallationFacts {
  @Field(() => RegistrationEnum, { description: 'Who may make an account.' })
  registration!: Registration;

  @Field(() => RegistrationEnum, {
    description: "The server's `REGISTRATION` setting: the most that an administrator may allow.",
  })
  registrationLimit!: Registration;

  @Field(() => Boolean, { description: 'Whether mail is set up, and so a password can be reset by mail.' })
  canSendMail!: boolean;
}

@Resolver()
export class InstallationResolver {
  @Public()
  @Query(() => InstallationType, { description: 'What a sign-in page needs to know. It takes no token.' })
  installation(@Ctx() ctx: Context): Promise<InstallationFacts> {
    return describeInstallation(ctx);
  }
}
