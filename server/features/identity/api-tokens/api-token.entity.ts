import { Entity, Index, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { SearchColumn } from '#platform/text/search-column';
import { User } from '#features/identity/users';

@Entity({ tableName: 'api_tokens' })
@Index({ name: 'api_tokens_by_user', properties: ['userId'] })
@ObjectType({
  description: 'Lets a program act as you, except to manage your account.',
  simpleResolvers: true,
})
export class ApiToken {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID. It is not the secret.' })
  id!: string;

  @References(() => User)
  userId!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'What the token is for.' })
  name!: string;

  @Property({ type: 'text', hidden: true })
  @Unique()
  digest!: string;

  @Property({ type: 'boolean' })
  @Field(() => Boolean, { description: 'Whether it is refused every change.' })
  readOnly!: boolean;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When it was made.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When it stops working, if ever.' })
  expiresAt!: Date | null;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When it was last used, to within a minute.' })
  lastUsedAt!: Date | null;

  @SearchColumn<ApiToken>((token) => [token.name])
  searchText?: string;
}
