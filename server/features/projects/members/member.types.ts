import { Field, ID, ObjectType } from 'type-graphql';
import { ChangePayload, enumType } from '#platform/graphql/decorators';
import type { Role } from '#features/projects/projects';

const ROLE_DESCRIPTIONS: Record<Role, string> = {
  admin: "An editor who also manages the members and the project's set-up, and deletes any task.",
  editor: 'Adds tasks, changes any, and deletes those they made.',
  viewer: 'Reads and comments.',
};

export const MemberRole = enumType('MemberRole', 'A role that can be given to someone.', ROLE_DESCRIPTIONS);

const MemberStanding = enumType('MemberStanding', 'What a person is to a project.', {
  owner: 'May do everything, and alone may rename the project, hand it over or delete it.',
  ...ROLE_DESCRIPTIONS,
  removed: 'Has no access, whatever tasks they have or made.',
});

@ObjectType({ description: 'A person in a project.', simpleResolvers: true })
export class Member {
  @Field(() => ID, { description: 'The project.' })
  projectId!: string;

  @Field(() => ID, { description: 'The id of `user`.' })
  userId!: string;

  @Field(() => MemberStanding, { description: 'What the person is here.' })
  role!: 'owner' | Role | 'removed';

  @Field(() => Boolean, {
    description:
      'Whether they were given no role, and are an editor only while they have or made a task here.',
  })
  throughTasks!: boolean;
}

@ObjectType({ description: 'A member after a change.' })
export class MemberPayload extends ChangePayload {
  @Field(() => Member, { description: 'The member.' })
  member!: Member;
}
