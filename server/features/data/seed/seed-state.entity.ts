import { Entity, PrimaryKey, Property } from '@mikro-orm/core';

/** A seed that has been loaded, and so never is again. */
@Entity({ tableName: 'app_seed_state' })
export class SeedState {
  @PrimaryKey({ type: 'text' })
  key!: string;

  @Property({ type: 'timestamptz' })
  appliedAt!: Date;
}
