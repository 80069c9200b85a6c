import { Args, Ctx, Field, FieldResolver, Mutation, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { ChangePayload, IdArg } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { loadUser, User } from '#features/identity/users';
import { loadStandingToWrite } from '#features/projects/projects';
import { loadTask, Task } from '#features/tasks/tasks';
import { Attachment } from './attachment.entity.ts';
import { attachmentPolicy } from './attachment.policy.ts';
import { listAttachments } from './attachment.queries.ts';
import { deleteAttachment, getAttachment } from './attachment.service.ts';

const AttachmentConnection = connectionType(Attachment);

@ObjectType({ description: 'What you may do with an attachment.', simpleResolvers: true })
class AttachmentPermissions {
  @Field(() => Boolean, { description: 'Delete it.' })
  delete!: boolean;
}

@ObjectType({ description: 'An attachment after a change.' })
class AttachmentPayload extends ChangePayload {
  @Field(() => Attachment, { description: 'The attachment.' })
  attachment!: Attachment;
}

@Resolver(() => Attachment)
export class AttachmentResolver {
  @Query(() => Attachment, { description: 'One attachment. NOT_FOUND when you may not see it.' })
  attachment(@Ctx() ctx: Context, @IdArg('The attachment.') id: string): Promise<Attachment> {
    return getAttachment(ctx, id);
  }

  @Mutation(() => AttachmentPayload, {
    description: 'Deletes an attachment. For 30 days, `undo` brings it back.',
  })
  attachmentDelete(@Ctx() ctx: Context, @IdArg('The attachment.') id: string): Promise<AttachmentPayload> {
    return deleteAttachment(ctx, id);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who attached it.' })
  uploader(@Ctx() ctx: Context, @Root() { uploaderId }: Attachment): Promise<User | undefined> | null {
    return uploaderId ? loadUser(ctx, uploaderId) : null;
  }

  @FieldResolver(() => AttachmentPermissions, { description: 'What you may do with it.' })
  async permissions(@Ctx() ctx: Context, @Root() attachment: Attachment): Promise<AttachmentPermissions> {
    const standing = await loadStandingToWrite(ctx, found(await loadTask(ctx, attachment.taskId)).projectId);
    return { delete: attachmentPolicy.canDelete(standing, attachment, ctx.actor.id) };
  }
}

@Resolver(() => Task)
export class TaskAttachmentsResolver {
  @FieldResolver(() => AttachmentConnection, { description: 'The files on the task, oldest first.' })
  attachments(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Args(() => SearchArgs) args: SearchArgs,
  ): Connection<Attachment> {
    return listAttachments(ctx, task.id, args);
  }
}
