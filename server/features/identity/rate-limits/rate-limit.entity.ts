import { Entity, PrimaryKey, Property } from '@mikro-orm/core';

/** The attempts at one thing since the first of them, until its window ends. */
@Entity({ tableName: 'rate_limits' })
export class RateLimit {
  @PrimaryKey({ type: 'text' })
  digest!: string;

  @Property({ type: 'integer' })
  attempts!: number;

  @Property({ type: 'timestamptz' })
  endsAt!: Date;
}
