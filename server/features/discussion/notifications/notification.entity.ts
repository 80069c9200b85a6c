import { Entity, Index, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { SqlIndex } from '#platform/database/sql-index';
import { enumType } from '#platform/graphql/decorators';
import { CalendarDay } from '#platform/graphql/scalars';
import { Comment } from '#features/discussion/comments';
import { User } from '#features/identity/users';
import { Task } from '#features/tasks/tasks';

export const REASONS = ['assigned', 'mentioned', 'commented', 'due'] as const;
export type Reason = (typeof REASONS)[number];

const NotificationReason = enumType<Reason>(
  'NotificationReason',
  'Why you were notified. More may be added.',
  {
    assigned: 'The task was assigned to you.',
    mentioned: "A comment mentions you, or the task's description where there is no `comment`.",
    commented: 'Someone commented on a task that you watch.',
    due: 'The day came on which the task is due.',
  },
);

@Entity({ tableName: 'notifications' })
// A person has one for each comment, one for each due date, one for the description and one for the assignment.
@Unique({
  name: 'notifications_once',
  expression:
    "create unique index notifications_once on notifications (task_id, user_id, comment_id, due_date, (reason = 'mentioned' and comment_id is null)) nulls not distinct",
})
@Index({ name: 'notifications_by_user', properties: ['userId', 'createdAt', 'id'] })
@Index({ name: 'notifications_by_age', properties: ['createdAt'] })
@SqlIndex('notifications_by_comment', 'notifications (comment_id) where comment_id is not null')
@SqlIndex('notifications_unread', 'notifications (user_id, created_at, id) where read_at is null')
@SqlIndex('notifications_snoozed', 'notifications (snoozed_until) where snoozed_until is not null')
@SqlIndex('notifications_to_mail', 'notifications (mail_id, user_id) where mail_id is not null')
@ObjectType({ description: 'An entry in your inbox.', simpleResolvers: true })
export class Notification {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @References(() => User)
  userId!: string;

  @Property({ type: 'text' })
  @Field(() => NotificationReason, { description: 'Why you were notified.' })
  reason!: Reason;

  @References(() => Task)
  @Field(() => ID, { description: 'The id of `task`.' })
  taskId!: string;

  @References(() => User, { nullable: true, onDelete: 'set null' })
  actorId!: string | null;

  @References(() => Comment, { nullable: true })
  commentId!: string | null;

  @Property({ type: 'date', nullable: true })
  @Field(() => CalendarDay, { nullable: true, description: 'For a reminder, the day that it is about.' })
  dueDate!: string | null;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When you were notified, or when its snooze ran out.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When you marked it as read. Null while it is unread.' })
  readAt!: Date | null;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, {
    nullable: true,
    description: 'When it comes back, unread. Null unless it is snoozed.',
  })
  snoozedUntil!: Date | null;

  /** The row stays, so that this can be undone and a reminder is not sent again. */
  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When you dismissed it. No list has it from then on.' })
  dismissedAt!: Date | null;

  /** Shared by those that are waiting to go out in one mail. */
  @Property({ type: 'uuid', nullable: true, hidden: true })
  mailId!: string | null;
}
