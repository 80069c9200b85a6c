import { Entity, Enum, Index, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';
import { Project } from './project.entity.ts';

/** Highest first. */
export const ROLES = ['admin', 'editor', 'viewer'] as const;
export type Role = (typeof ROLES)[number];

/** A role given to a person in a project. It outranks what their tasks there would make them. */
@Entity({ tableName: 'memberships' })
@Unique({ name: 'memberships_project_user_key', properties: ['projectId', 'userId'] })
@Index({ name: 'memberships_by_user', properties: ['userId'] })
export class Membership {
  @PrimaryKey({ type: 'uuid' })
  id!: string;

  @References(() => Project)
  projectId!: string;

  @References(() => User)
  userId!: string;

  @Enum({ items: [...ROLES, 'removed'], nativeEnumName: 'member_role' })
  role!: Role | 'removed';

  /** The number of the event that last took rights from the person. No invitation from before it gives them back. */
  @Property({ type: 'integer', default: 0 })
  loweredAtEvent!: number;
}
