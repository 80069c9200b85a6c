import { Entity, Property } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';
import { Task } from '#features/tasks/tasks';

/** Only for someone who chose. Watching by default follows from the task and its comments, and is stored nowhere. */
@Entity({ tableName: 'watch_choices' })
export class WatchChoice {
  @References(() => Task, { primary: true })
  taskId!: string;

  @References(() => User, { primary: true })
  userId!: string;

  @Property({ type: 'boolean' })
  watching!: boolean;
}
