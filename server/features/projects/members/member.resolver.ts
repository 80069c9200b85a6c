import { Arg, Ctx, FieldResolver, Int, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg } from '#platform/graphql/decorators';
import { searchOf } from '#platform/validation';
import { loadUser, User } from '#features/identity/users';
import { Project, ProjectPayload, type Role } from '#features/projects/projects';
import { loadMembers, loadOpenTaskCount } from './member.queries.ts';
import { handOver, removeMember, setMember } from './member.service.ts';
import { Member, MemberPayload, MemberRole } from './member.types.ts';

@Resolver(() => Member)
export class MemberResolver {
  @Mutation(() => MemberPayload, {
    description: 'Adds a person to a project that you administer, changes their role, or lets them back in.',
  })
  memberSet(
    @Ctx() ctx: Context,
    @IdArg('The project.', 'projectId') projectId: string,
    @IdArg('The person, who is not its owner.', 'userId') userId: string,
    @Arg('role', () => MemberRole, { description: 'Their role from now on.' }) role: Role,
  ): Promise<MemberPayload> {
    return setMember(ctx, projectId, userId, role);
  }

  @Mutation(() => MemberPayload, {
    description:
      "Ends a person's access at once, whatever tasks they have or made. With your own id, you leave.",
  })
  memberRemove(
    @Ctx() ctx: Context,
    @IdArg('The project.', 'projectId') projectId: string,
    @IdArg('The person, who is not its owner.', 'userId') userId: string,
  ): Promise<MemberPayload> {
    return removeMember(ctx, projectId, userId);
  }

  @FieldResolver(() => User, { description: 'The person.' })
  user(@Ctx() ctx: Context, @Root() member: Member): Promise<User | undefined> {
    return loadUser(ctx, member.userId);
  }

  @FieldResolver(() => Int, { description: 'How many tasks here are assigned to them and not done.' })
  openTaskCount(@Ctx() ctx: Context, @Root() member: Member): Promise<number> {
    return loadOpenTaskCount(ctx, member);
  }
}

@Resolver(() => Project)
export class ProjectMembersResolver {
  @FieldResolver(() => [Member], {
    description: 'The people here with their roles: the owner, then by name.',
  })
  members(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Arg('search', () => String, { nullable: true, description: 'Words in the name or email.' })
    search?: string,
    @Arg('includeRemoved', () => Boolean, {
      nullable: true,
      description: 'Also those who left or were removed.',
    })
    includeRemoved?: boolean,
  ): Promise<Member[]> {
    return loadMembers(ctx, project.id, {
      search: searchOf({ search }),
      includeRemoved: includeRemoved ?? false,
    });
  }

  @Mutation(() => ProjectPayload, {
    description: 'Makes someone else the owner and keeps you as a member, which `projectUpdate` does not.',
  })
  projectHandOver(
    @Ctx() ctx: Context,
    @IdArg('The project.') id: string,
    @IdArg('The new owner.', 'ownerId') ownerId: string,
    @Arg('stayAs', () => MemberRole, { description: 'The role that you keep.' }) stayAs: Role,
  ): Promise<ProjectPayload> {
    return handOver(ctx, id, { ownerId, stayAs });
  }
}
