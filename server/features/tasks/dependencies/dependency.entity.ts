import { Entity, Index, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { Task } from '#features/tasks/tasks';

/** A task is blocked by another. The link is part of the blocked task, and leaves no trace in the blocker's project. */
@Entity({ tableName: 'dependencies' })
@Unique({ name: 'dependencies_pair_key', properties: ['taskId', 'blockerId'] })
@Index({ name: 'dependencies_by_blocker', properties: ['blockerId', 'id'] })
export class Dependency {
  @PrimaryKey({ type: 'uuid' })
  id!: string;

  @References(() => Task)
  taskId!: string;

  /** Never in an event: those who read one may have no right to the blocker. */
  @References(() => Task)
  blockerId!: string;

  /** A removed link keeps its row, by which the history names the blocker and an undo finds it. */
  @Property({ type: 'timestamptz', nullable: true })
  trashedAt!: Date | null;
}
