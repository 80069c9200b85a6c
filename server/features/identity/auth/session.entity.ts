import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';

/** One sign-in. Its tokens are good only while this row exists. */
@Entity({ tableName: 'user_sessions' })
@Index({ name: 'user_sessions_by_user', properties: ['userId'] })
export class Session {
  /** The `jti` of its tokens. */
  @PrimaryKey({ type: 'uuid' })
  id!: string;

  @References(() => User)
  userId!: string;

  @Property({ type: 'timestamptz' })
  createdAt!: Date;

  /** When it ends unless it is renewed. Each bearer token has an earlier expiry of its own. */
  @Property({ type: 'timestamptz' })
  expiresAt!: Date;

  /** When it last got a token. Null if release 0.1.0 made it and it was never refreshed. */
  @Property({ type: 'timestamptz', nullable: true })
  refreshedAt!: Date | null;

  @Property({ type: 'text', nullable: true })
  browser!: string | null;

  @Property({ type: 'text', nullable: true })
  system!: string | null;
}
