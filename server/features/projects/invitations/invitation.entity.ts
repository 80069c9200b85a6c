import { Entity, Enum, Index, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { Field, ID, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { SearchColumn } from '#platform/text/search-column';
import { User } from '#features/identity/users';
import { MemberRole } from '#features/projects/members';
import { Project, type Role, ROLES } from '#features/projects/projects';

@Entity({ tableName: 'invitations' })
@Index({ name: 'invitations_by_project', properties: ['projectId', 'id'] })
@ObjectType({ description: 'A link that gives a role in a project.', simpleResolvers: true })
export class Invitation {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID. It is not the token.' })
  id!: string;

  @References(() => Project)
  projectId!: string;

  @References(() => User)
  inviterId!: string;

  @Enum({ items: [...ROLES, 'removed'], nativeEnumName: 'member_role' })
  @Field(() => MemberRole, { description: 'The role that it gives.' })
  role!: Role;

  @Property({ type: 'text', nullable: true })
  @Field(() => String, {
    nullable: true,
    description: 'The one address that it is for. Null: anyone with the link.',
  })
  email!: string | null;

  @Property({ type: 'text', hidden: true })
  @Unique()
  digest!: string;

  /** The mail carries a token of its own, made as it is sent, so that none waits in the job queue in the clear. */
  @Property({ type: 'text', hidden: true, nullable: true })
  @Unique()
  mailedDigest!: string | null;

  /** The project's latest event at the time, to compare with `Membership.loweredAtEvent`. */
  @Property({ type: 'integer' })
  madeAfterEvent!: number;

  /** Who accepted one that has an `email`. It is then good for nobody else. */
  @References(() => User, { nullable: true })
  usedById!: string | null;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When it was made.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When it stops working.' })
  expiresAt!: Date;

  @SearchColumn<Invitation>((invitation) => [invitation.email])
  searchText?: string;
}
