import { Entity, Property } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { Task } from '#features/tasks/tasks';
import type { Mention } from './comment.entity.ts';

/** Whom the handles in a description stood for when it was last written. An imported or copied one has no row. */
@Entity({ tableName: 'description_mentions' })
export class DescriptionMentions {
  @References(() => Task, { primary: true })
  taskId!: string;

  @Property({ type: 'jsonb' })
  mentions!: Mention[];
}
