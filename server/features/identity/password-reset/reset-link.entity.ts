import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';

/** A link that lets its holder choose the account's password, once. */
@Entity({ tableName: 'password_resets' })
@Index({ name: 'password_resets_by_user', properties: ['userId'] })
export class ResetLink {
  @PrimaryKey({ type: 'text' })
  digest!: string;

  @References(() => User)
  userId!: string;

  @Property({ type: 'timestamptz' })
  expiresAt!: Date;
}
