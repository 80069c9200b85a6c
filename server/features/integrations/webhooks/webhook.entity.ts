import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { Secret } from '#platform/graphql/decorators';
import { SearchColumn } from '#platform/text/search-column';
import { User } from '#features/identity/users';
import { Project } from '#features/projects/projects';

@Entity({ tableName: 'webhooks' })
@Index({ name: 'webhooks_by_project', properties: ['projectId'] })
@ObjectType({ description: "Posts a project's events to a URL.", simpleResolvers: true })
export class Webhook {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @References(() => Project)
  @Field(() => ID, { description: 'The project whose events it posts.' })
  projectId!: string;

  @References(() => User, { nullable: true, onDelete: 'set null' })
  creatorId!: string | null;

  @Property({ type: 'text' })
  @Field(() => String, { description: "What it is for. The project's history shows it to every member." })
  name!: string;

  /** It may carry a token, so it stays out of events and logs. */
  @Property({ type: 'text' })
  @Secret()
  @Field(() => String, { description: 'Where the events go.' })
  url!: string;

  @Property({ type: 'string[]', nullable: true })
  @Field(() => [String], { nullable: true, description: 'The types of event that it posts. Null for all.' })
  eventTypes!: string[] | null;

  @Property({ type: 'boolean' })
  @Field(() => Boolean, { description: 'Whether it has been told to skip events.' })
  paused!: boolean;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, {
    nullable: true,
    description:
      'When its receiver answered 410 Gone, which paused it. Resuming it or a new URL clears this.',
  })
  goneAt!: Date | null;

  /** Its receiver has asked, by `Retry-After`, to be left alone until then. */
  @Property({ type: 'timestamptz', nullable: true })
  waitUntil!: Date | null;

  /** Signing needs the secret itself, so a hash will not do. */
  @Property({ type: 'text', hidden: true })
  secret!: string;

  @Property({ type: 'text', hidden: true, nullable: true })
  previousSecret!: string | null;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When it was made.' })
  createdAt!: Date;

  /** Lets an event say that the URL changed without holding it. */
  @Property({ type: 'timestamptz', nullable: true })
  urlChangedAt!: Date | null;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When its secret was last replaced.' })
  secretRotatedAt!: Date | null;

  @SearchColumn<Webhook>((webhook) => [webhook.name])
  searchText?: string;
}
