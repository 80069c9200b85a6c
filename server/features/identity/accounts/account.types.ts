import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';

@InputType({ description: 'A new email for your account.' })
export class EmailChangeInput {
  @Field(() => String, { description: 'The address to sign in with from now on.' })
  email!: string;

  @Field(() => String, { description: 'Your password.' })
  currentPassword!: string;
}

@InputType({ description: 'A new password for your account.' })
export class PasswordChangeInput {
  @Field(() => String, { description: 'Your password until now.' })
  currentPassword!: string;

  @Field(() => String, { description: 'At least 8 characters, and at most 72 bytes.' })
  newPassword!: string;
}

@ObjectType({ description: 'A place where you are signed in.', simpleResolvers: true })
export class SignIn {
  @Field(() => ID, { description: 'A UUID. It is not a token.' })
  id!: string;

  @Field(() => String, { nullable: true, description: 'The browser or other program, by its own account.' })
  browser!: string | null;

  @Field(() => String, { nullable: true, description: 'The operating system, if the browser named it.' })
  system!: string | null;

  @Field(() => Date, { description: 'When it began.' })
  createdAt!: Date;

  @Field(() => Date, {
    description: 'When it last got a token. The app fetches one every hour while it is in view.',
  })
  lastActiveAt!: Date;

  @Field(() => Boolean, { description: 'Whether this request came from it.' })
  isCurrent!: boolean;
}

@ObjectType({ description: 'The outcome of ending sign-ins.' })
export class SignInEndPayload {
  @Field(() => Int, { description: 'How many were ended.' })
  count!: number;
}
