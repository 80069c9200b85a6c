import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { SearchArgs } from '#platform/graphql/connection-types';
import { IdArg, InputArg, Public } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { loadUser, User } from '#features/identity/users';
import { Project } from '#features/projects/projects';
import { acceptInvitation, previewInvitation } from './invitation.acceptance.ts';
import { Invitation } from './invitation.entity.ts';
import { createInvitation, listInvitations, revokeInvitation } from './invitation.service.ts';
import {
  InvitationAcceptPayload,
  InvitationConnection,
  InvitationCreateInput,
  InvitationCreatePayload,
  InvitationPayload,
  InvitationPreview,
} from './invitation.types.ts';

const TokenArg = (): ReturnType<typeof Arg> =>
  Arg('token', () => String, { description: 'What follows the `#` in the link.' });

@Resolver(() => Invitation)
export class InvitationResolver {
  @Public()
  @Query(() => InvitationPreview, { description: 'Where a link leads. NOT_FOUND unless it is still good.' })
  invitationPreview(@Ctx() ctx: Context, @TokenArg() token: string): Promise<InvitationPreview> {
    return previewInvitation(ctx, token);
  }

  @Mutation(() => InvitationCreatePayload, { description: 'Makes a link to a project that you administer.' })
  invitationCreate(
    @Ctx() ctx: Context,
    @IdArg('The project.', 'projectId') projectId: string,
    @InputArg(InvitationCreateInput, 'The invitation to make.') input: InvitationCreateInput,
  ): Promise<InvitationCreatePayload> {
    return createInvitation(ctx, projectId, input);
  }

  @Mutation(() => InvitationPayload, { description: 'Ends an invitation. Those who accepted it stay.' })
  invitationRevoke(@Ctx() ctx: Context, @IdArg('The invitation.') id: string): Promise<InvitationPayload> {
    return revokeInvitation(ctx, id);
  }

  @Mutation(() => InvitationAcceptPayload, {
    description:
      'Joins a project. It never lowers your role, nor gives back what was taken since the link was made.',
  })
  invitationAccept(@Ctx() ctx: Context, @TokenArg() token: string): Promise<InvitationAcceptPayload> {
    return acceptInvitation(ctx, token);
  }

  @FieldResolver(() => User, { description: 'Who made it.' })
  inviter(@Ctx() ctx: Context, @Root() invitation: Invitation): Promise<User | undefined> {
    return loadUser(ctx, invitation.inviterId);
  }
}

@Resolver(() => Project)
export class ProjectInvitationsResolver {
  @FieldResolver(() => InvitationConnection, {
    description:
      'The invitations that can still be accepted, newest first. FORBIDDEN unless you administer the project.',
  })
  invitations(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Args(() => SearchArgs) args: SearchArgs,
  ): Promise<Connection<Invitation>> {
    return listInvitations(ctx, project.id, args);
  }
}
