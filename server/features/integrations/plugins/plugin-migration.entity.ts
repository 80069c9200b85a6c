import { Entity, PrimaryKey, Property } from '@mikro-orm/core';

/** A plugin's migration that has been applied. */
@Entity({ tableName: 'plugin_migrations' })
export class PluginMigration {
  @PrimaryKey({ type: 'text' })
  plugin!: string;

  @PrimaryKey({ type: 'text' })
  id!: string;

  @Property({ type: 'timestamptz' })
  appliedAt!: Date;
}
