import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  FieldResolver,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
  type SubscribeResolverData,
  Subscription,
} from 'type-graphql';
import type { Context } from '#platform/context';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { IdArg } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { Comment, loadComment } from '#features/discussion/comments';
import { loadUser, User } from '#features/identity/users';
import { loadTask, Task } from '#features/tasks/tasks';
import {
  followUnreadCount,
  listNotifications,
  markAllRead,
  markReadOfTask,
  type NotificationEdit,
  updateNotification,
} from './inbox.service.ts';
import { Notification } from './notification.entity.ts';

const NotificationConnection = connectionType(Notification);

@ArgsType()
class NotificationListArgs extends SearchArgs {
  @Field(() => Boolean, {
    nullable: true,
    description: 'Only the unread ones, or with false only those read.',
  })
  unread?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'The snoozed ones, which are otherwise left out.' })
  snoozed?: boolean | null;
}

@InputType({ description: 'A change to a notification. What is left out stays as it is.' })
class NotificationUpdateInput implements NotificationEdit {
  @Field(() => Boolean, { nullable: true, description: 'False makes it unread again.' })
  read?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Takes it out of every list. False brings it back.' })
  dismissed?: boolean | null;

  @Field(() => Date, {
    nullable: true,
    description: 'Takes it out of the inbox until then, at most a year ahead. Null brings it back now.',
  })
  snoozedUntil?: Date | null;
}

@ObjectType({ description: 'Several notifications after a change.' })
class NotificationsPayload {
  @Field(() => [Notification], { description: 'Those that changed.' })
  notifications!: Notification[];
}

@ObjectType({ description: 'A notification after a change.' })
class NotificationPayload {
  @Field(() => Notification, { description: 'The notification.' })
  notification!: Notification;
}

@ObjectType({ description: 'The result of marking a whole inbox as read.' })
class NotificationMarkAllPayload {
  @Field(() => Int, { description: 'How many were unread.' })
  count!: number;
}

@Resolver(() => Notification)
export class InboxResolver {
  @Query(() => NotificationConnection, {
    description: 'Your inbox, newest first, less what you may no longer see. `search` picks the tasks.',
  })
  notifications(
    @Ctx() ctx: Context,
    @Args(() => NotificationListArgs) args: NotificationListArgs,
  ): Connection<Notification> {
    return listNotifications(ctx, args);
  }

  @Mutation(() => NotificationPayload, { description: 'Marks one of your notifications as read or unread.' })
  async notificationMark(
    @Ctx() ctx: Context,
    @IdArg('The notification.') id: string,
    @Arg('read', () => Boolean, { description: 'False makes it unread again.' }) read: boolean,
  ): Promise<NotificationPayload> {
    return { notification: await updateNotification(ctx, id, { read }) };
  }

  @Mutation(() => NotificationPayload, {
    description: 'Snoozes, dismisses or marks one of your notifications.',
  })
  async notificationUpdate(
    @Ctx() ctx: Context,
    @IdArg('The notification.') id: string,
    @Arg('input', () => NotificationUpdateInput, { description: 'What to change.' })
    input: NotificationUpdateInput,
  ): Promise<NotificationPayload> {
    return { notification: await updateNotification(ctx, id, input) };
  }

  @Mutation(() => NotificationsPayload, { description: 'Marks your notifications of one task as read.' })
  async taskNotificationsMarkRead(
    @Ctx() ctx: Context,
    @IdArg('The task.') id: string,
    @Arg('upTo', () => Date, { nullable: true, description: 'Leaves unread those that came after this.' })
    upTo?: Date | null,
  ): Promise<NotificationsPayload> {
    return { notifications: await markReadOfTask(ctx, id, upTo) };
  }

  @Mutation(() => NotificationMarkAllPayload, { description: 'Marks all your notifications as read.' })
  async notificationMarkAllRead(@Ctx() ctx: Context): Promise<NotificationMarkAllPayload> {
    return { count: await markAllRead(ctx) };
  }

  @Subscription(() => Int, {
    description:
      'How many of your notifications are unread: at once, and whenever `notifications` may have changed.',
    subscribe: ({ context }: SubscribeResolverData<unknown, object, Context>) => followUnreadCount(context),
  })
  unreadNotifications(@Root() count: number): number {
    return count;
  }

  @FieldResolver(() => Task, { description: 'The task that it is about, as it is now.' })
  task(@Ctx() ctx: Context, @Root() { taskId }: Notification): Promise<Task | undefined> {
    return loadTask(ctx, taskId);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who caused it. Null for a reminder.' })
  actor(@Ctx() ctx: Context, @Root() { actorId }: Notification): Promise<User | undefined> | null {
    return actorId ? loadUser(ctx, actorId) : null;
  }

  @FieldResolver(() => Comment, { nullable: true, description: 'The comment that it is about, if any.' })
  comment(@Ctx() ctx: Context, @Root() { commentId }: Notification): Promise<Comment | undefined> | null {
    return commentId ? loadComment(ctx, commentId) : null;
  }
}
