import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType } from '#platform/graphql/connection-types';
import { enumType, Secret } from '#platform/graphql/decorators';
import { MemberRole } from '#features/projects/members';
import { Project, type Role } from '#features/projects/projects';
import { Invitation } from './invitation.entity.ts';

export const InvitationConnection = connectionType(Invitation);

const OUTCOMES = {
  joins: 'It gives you its role.',
  already_in: 'You are in the project, and it changes nothing.',
  other_address: 'It is refused, as it is for another email address.',
  removed_since: 'It is refused, as you left or were removed after it was made.',
};
export type Outcome = keyof typeof OUTCOMES;
const InvitationOutcome = enumType('InvitationOutcome', 'What accepting an invitation would do.', OUTCOMES);

@ObjectType({ description: 'What the holder of an invitation link is told.', simpleResolvers: true })
export class InvitationPreview {
  @Field(() => ID, { description: 'The project that it leads to.' })
  projectId!: string;

  @Field(() => String, { description: "The project's name." })
  projectName!: string;

  @Field(() => String, { description: 'Who invites.' })
  inviterName!: string;

  @Field(() => MemberRole, { description: 'The role that it gives.' })
  role!: Role;

  @Field(() => String, { nullable: true, description: 'The one address that it is for, if any.' })
  email!: string | null;

  @Field(() => Date, { description: 'When it stops working.' })
  expiresAt!: Date;

  @Field(() => InvitationOutcome, {
    nullable: true,
    description: 'What it would do for you. Null when signed out.',
  })
  outcome!: Outcome | null;
}

@InputType({ description: 'A new invitation.' })
export class InvitationCreateInput {
  @Field(() => MemberRole, { description: 'The role that it gives.' })
  role!: Role;

  @Field(() => String, {
    nullable: true,
    description:
      'Makes it good for this address alone, in place of any earlier one to it, and mails it there.',
  })
  email?: string | null;

  @Field(() => Int, { nullable: true, description: 'How long it works, up to 90. 7 by default.' })
  expiresInDays?: number | null;
}

@ObjectType({ description: 'An invitation after a change.' })
export class InvitationPayload {
  @Field(() => Invitation, { description: 'The invitation.' })
  invitation!: Invitation;
}

@ObjectType({ description: 'A new invitation, with its token.' })
export class InvitationCreatePayload extends InvitationPayload {
  @Secret()
  @Field(() => String, { description: 'Whoever holds it can accept. It is never shown again.' })
  token!: string;

  @Secret()
  @Field(() => String, { description: 'The link to pass on, which holds the token.' })
  url!: string;

  @Field(() => Boolean, {
    description: 'Whether a mail is on its way. That takes an `email`, and `SMTP_URL` set.',
  })
  mailed!: boolean;
}

@ObjectType({ description: 'An invitation that was accepted.' })
export class InvitationAcceptPayload {
  @Field(() => Project, { description: 'The project that you are now in.' })
  project!: Project;
}
