import { Entity, Property, Unique } from '@mikro-orm/core';
import { Field, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';

@Entity({ tableName: 'calendar_feeds' })
@ObjectType({
  description: 'A secret URL from which a calendar app reads the due dates of your open tasks.',
  simpleResolvers: true,
})
export class CalendarFeed {
  @References(() => User, { primary: true })
  userId!: string;

  @Property({ type: 'text', hidden: true })
  @Unique()
  digest!: string;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When the URL was made.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When it was last read, to within a minute.' })
  lastUsedAt!: Date | null;
}
