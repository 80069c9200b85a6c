import { Entity, Index, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { SqlIndex } from '#platform/database/sql-index';

/** The values of some fields, by property name. */
export type Fields = Record<string, unknown>;

/** One change to a project or to something in it. Rows are only ever added, and emptied when their subject is purged. */
@Entity({ tableName: 'events' })
@Unique({ name: 'events_project_number_key', properties: ['projectId', 'number'] })
@Index({ name: 'events_subject_idx', properties: ['subjectId', 'number'] })
@Index({ name: 'events_by_change', properties: ['changeId'] })
@Index({ name: 'events_by_task', properties: ['taskId', 'number'] })
@SqlIndex('events_changing_status', "events (project_id, created_at) where before ->> 'status' is not null")
@SqlIndex('events_changing_key', "events ((before ->> 'key')) where before ->> 'key' is not null")
export class Event {
  @PrimaryKey({ type: 'uuid' })
  id!: string;

  @References(() => 'Project')
  projectId!: string;

  /** Counts up from 1 in each project, in commit order and with no gaps. */
  @Property({ type: 'integer' })
  number!: number;

  /** Shared by the events of one transaction. */
  @Property({ type: 'uuid' })
  changeId!: string;

  /** Such as `task.created`. */
  @Property({ type: 'text' })
  type!: string;

  /** The id of what changed; the type's first word says what kind of thing that is. */
  @Property({ type: 'uuid' })
  subjectId!: string;

  /** The task that the subject is, or is part of. No foreign key, as events outlive a purged task. */
  @Property({ type: 'uuid', nullable: true })
  taskId!: string | null;

  @References(() => 'User', { nullable: true, onDelete: 'set null' })
  actorId!: string | null;

  /** The changed fields as they were. Null when the subject is new. */
  @Property({ type: 'jsonb', nullable: true })
  before!: Fields | null;

  @Property({ type: 'jsonb' })
  after!: Fields;

  @Property({ type: 'timestamptz' })
  createdAt!: Date;
}
