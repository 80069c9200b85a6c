import { Entity, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import type { Language } from '#platform/text/language';
import { SearchColumn } from '#platform/text/search-column';

@Entity({ tableName: 'users' })
@ObjectType({ description: 'A person with an account.', simpleResolvers: true })
export class User {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'The name that others see.' })
  name!: string;

  @Property({ type: 'text' })
  @Unique()
  @Field(() => String, { description: 'The address to sign in with, in lower case.' })
  email!: string;

  @Property({ type: 'text', hidden: true })
  passwordHash!: string;

  @Property({ type: 'text', default: 'UTC' })
  timeZone!: string;

  /** False once the person has chosen a time zone, which the app then leaves alone. */
  @Property({ type: 'boolean', default: true })
  timeZoneFollowsDevice!: boolean;

  /** Null until the app or the person has set it. */
  @Property({ type: 'text', nullable: true })
  language!: Language | null;

  /** Repeats the id of their `ProfilePicture`, so that showing a person reads no other table. */
  @Property({ type: 'uuid', nullable: true })
  pictureId?: string | null;

  @Property({ type: 'timestamptz', nullable: true, hidden: true })
  pictureChangedAt?: Date | null;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When the account was made.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'Since when the account cannot be used, if so.' })
  deactivatedAt!: Date | null;

  @Property({ type: 'boolean', default: false })
  @Field(() => Boolean, {
    description: 'Whether they administer the installation. That gives no view into projects.',
  })
  isAdministrator!: boolean;

  /** It has the password that a seed gave it, which others can read. */
  @Property({ type: 'boolean', default: false })
  isSeeded!: boolean;

  /** It was seeded with the README's password. That password is its own for as long as `isSeeded` holds. */
  @Property({ type: 'boolean', default: false })
  isDemo!: boolean;

  @SearchColumn<User>((user) => [user.name, user.email])
  searchText?: string;
}
