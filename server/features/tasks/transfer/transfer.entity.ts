import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { Project } from '#features/projects/projects';
import { type LocalValues, Task } from '#features/tasks/tasks';

/**
 * One task's move from one project to another. Each project's event tells only its own side, as its readers may have
 * no right to the other. This row, which no API shows, joins the two.
 */
@Entity({ tableName: 'task_transfers' })
@Index({ name: 'task_transfers_by_change', properties: ['changeId'] })
@Index({ name: 'task_transfers_by_identifier', properties: ['key', 'number'] })
@Index({ name: 'task_transfers_by_source', properties: ['sourceId', 'number'] })
@Index({ name: 'task_transfers_by_target', properties: ['targetId'] })
export class Transfer {
  @References(() => Task, { primary: true })
  taskId!: string;

  /** The task's version when it left, which orders its transfers. */
  @PrimaryKey({ type: 'integer', autoincrement: false })
  version!: number;

  @Property({ type: 'uuid' })
  changeId!: string;

  @References(() => Project, { nullable: true, onDelete: 'set null' })
  sourceId!: string | null;

  @References(() => Project, { nullable: true, onDelete: 'set null' })
  targetId!: string | null;

  /** With `number`, the identifier that it left behind. */
  @Property({ type: 'text' })
  key!: string;

  @Property({ type: 'integer' })
  number!: number;

  /** What the source's history goes on calling it. */
  @Property({ type: 'text' })
  title!: string;

  @Property({ type: 'jsonb' })
  before!: LocalValues;

  @Property({ type: 'jsonb' })
  after!: LocalValues;

  /** Whether it took back a move. A redo is a move again. */
  @Property({ type: 'boolean' })
  isUndo!: boolean;

  @Property({ type: 'timestamptz' })
  createdAt!: Date;
}
