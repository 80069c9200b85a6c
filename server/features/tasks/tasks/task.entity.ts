import { ArrayType, Entity, Enum, Index, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { SqlIndex } from '#platform/database/sql-index';
import { CalendarDay } from '#platform/graphql/scalars';
import { alphabetical } from '#platform/text/search';
import { SearchColumn } from '#platform/text/search-column';
import { User } from '#features/identity/users';
import { Column, type Status, STATUSES, TaskStatus } from '#features/projects/columns';
import { Project } from '#features/projects/projects';
import { PRIORITIES, type Priority, TaskPriority } from './fields/priority.ts';

@Entity({ tableName: 'tasks' })
@Index({ name: 'tasks_by_project', properties: ['projectId', 'createdAt', 'id'] })
@SqlIndex('tasks_by_assignee', 'tasks (assignee_id, project_id) where trashed_at is null')
@Index({ name: 'tasks_by_change', properties: ['projectId', 'updatedAt', 'id'] })
@Index({ name: 'tasks_by_status', properties: ['projectId', 'status', 'id'] })
@Index({ name: 'tasks_by_priority', properties: ['projectId', 'priority', 'id'] })
@SqlIndex('tasks_by_title', `tasks (project_id, (${alphabetical('search_text').toQuery().text}), id)`)
@SqlIndex('tasks_by_due_date', "tasks (project_id, coalesce(due_date, 'infinity'), id)")
@SqlIndex(
  'tasks_to_do',
  "tasks (assignee_id, coalesce(due_date, 'infinity'), id) where assignee_id is not null and status <> 'done' and trashed_at is null",
)
// A search reads the whole pending list once for each project, so it is kept short.
@SqlIndex(
  'tasks_by_text',
  'tasks using gin (project_id, search_text gin_trgm_ops) with (gin_pending_list_limit = 64)',
)
@SqlIndex('tasks_in_trash', 'tasks (project_id, trashed_at) where trashed_at is not null')
@SqlIndex('tasks_by_estimate', 'tasks (project_id, estimate) where estimate is not null')
@SqlIndex('tasks_by_parent', 'tasks (parent_id) where parent_id is not null')
@SqlIndex(
  'tasks_coming_due',
  "tasks (due_date) where due_date is not null and status <> 'done' and trashed_at is null and not archived",
)
@SqlIndex(
  'tasks_by_last_day',
  'tasks (project_id, greatest(start_date, due_date)) where greatest(start_date, due_date) is not null',
)
@Index({ name: 'tasks_by_column', properties: ['columnId', 'position', 'id'] })
@Unique({ name: 'tasks_project_number_key', properties: ['projectId', 'number'] })
@SqlIndex(
  'tasks_by_completion',
  "tasks (project_id, completed_at) where status = 'done' and trashed_at is null",
)
@ObjectType({ description: 'A piece of work in a project.', simpleResolvers: true })
export class Task {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'What is to be done.' })
  title!: string;

  @Property({ type: 'text', nullable: true })
  @Field(() => String, { nullable: true, description: 'The details, in Markdown.' })
  description!: string | null;

  @Enum({ items: [...STATUSES], nativeEnumName: 'task_status' })
  @Field(() => TaskStatus, { description: 'How far the task has come.' })
  status!: Status;

  @Enum({ items: [...PRIORITIES], nativeEnumName: 'task_priority' })
  @Field(() => TaskPriority, { description: 'How much the task matters.' })
  priority!: Priority;

  @References(() => Project)
  @Field(() => ID, { description: 'The id of `project`.' })
  projectId!: string;

  @Property({ type: 'integer' })
  @Field(() => Int, { description: 'Counts up from 1 in each project, and is never used again.' })
  number!: number;

  @References(() => Column, { onDelete: 'no action' })
  @Field(() => ID, { description: 'The id of `column`.' })
  columnId!: string;

  @Property({ type: 'text' })
  @Field(() => String, {
    description: "Its place in the column. Compare these by character code; don't parse them.",
  })
  position!: string;

  @Property({ type: 'boolean', default: false })
  @Field(() => Boolean, { description: 'Whether it is left out of lists, boards and counts.' })
  archived!: boolean;

  @Property({ type: 'integer', default: 1 })
  @Field(() => Int, { description: 'Goes up with each change.' })
  version!: number;

  @References(() => User, { nullable: true, onDelete: 'set null' })
  @Field(() => ID, { nullable: true, description: 'The id of `assignee`.' })
  assigneeId!: string | null;

  @References(() => User)
  @Field(() => ID, { description: 'The id of `creator`.' })
  creatorId!: string;

  @Property({ type: 'date', nullable: true })
  @Field(() => CalendarDay, { nullable: true, description: 'The day that the task is due.' })
  dueDate!: string | null;

  @Property({ type: 'date', nullable: true })
  @Field(() => CalendarDay, { nullable: true, description: 'The day that work on it is to start.' })
  startDate!: string | null;

  @Property({ type: 'double', nullable: true })
  @Field(() => Float, { nullable: true, description: "How much work it is, in a unit of the team's choice." })
  estimate!: number | null;

  /** It may hold the ids of deleted labels. */
  @Property({ type: ArrayType, columnType: 'uuid[]', defaultRaw: "'{}'" })
  labelIds!: string[];

  @References(() => Task, { nullable: true, onDelete: 'set null' })
  parentId!: string | null;

  @Property({ type: 'text', nullable: true })
  @Field(() => String, {
    nullable: true,
    description: 'How it repeats, as an RRULE. `COUNT` is what is left, this one included.',
  })
  recurrence!: string | null;

  /** The due date that a repeated task's series is counted from, which a short month must not shift. */
  @Property({ type: 'date', nullable: true, hidden: true })
  seriesStart?: string | null;

  /** The task that completing this one made. */
  @Property({ type: 'uuid', nullable: true, hidden: true })
  nextTaskId?: string | null;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When the task was made.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When the task last changed.' })
  updatedAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When the task became done. Null while it is not.' })
  completedAt!: Date | null;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When the task was deleted, while it is in the trash.' })
  trashedAt!: Date | null;

  /** Set by its first "blocked by" link, so that reading any other task needs no look for links. */
  @Property({ type: 'boolean', default: false })
  hasHadBlockers?: boolean;

  /** It, or the task that it repeats, came from another project. Having made it then gives no access to this one. */
  @Property({ type: 'boolean', default: false, hidden: true })
  madeElsewhere?: boolean;

  @SearchColumn<Task>((task) => [task.title, task.description])
  searchText?: string;
}
