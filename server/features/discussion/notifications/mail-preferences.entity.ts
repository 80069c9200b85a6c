import { Entity, Property } from '@mikro-orm/core';
import { Field, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';

/** Someone with no row gets every mail. */
@Entity({ tableName: 'mail_preferences' })
@ObjectType({ description: 'Which of your notifications are also mailed to you.', simpleResolvers: true })
export class MailPreferences {
  @References(() => User, { primary: true })
  userId!: string;

  @Property({ type: 'boolean' })
  @Field(() => Boolean, { description: 'That a task was assigned to you.' })
  assigned!: boolean;

  @Property({ type: 'boolean' })
  @Field(() => Boolean, { description: 'That a comment mentions you.' })
  mentioned!: boolean;

  @Property({ type: 'boolean' })
  @Field(() => Boolean, { description: 'That someone commented on a task that you watch.' })
  commented!: boolean;

  @Property({ type: 'boolean' })
  @Field(() => Boolean, { description: 'That a task is due.' })
  due!: boolean;
}
