import { copyRows } from '#platform/database/copy-rows';
import { type Sql, sql } from '#platform/database/sql';
import type { TaskCopies } from '#features/tasks/tasks';
import { Dependency } from './dependency.entity.ts';

/** A statement that links the copies as their originals are linked among themselves. */
export function copyLinks({ originals, copyOf, copyId }: TaskCopies): Sql {
  const blockerId = copyOf(sql`d.blocker_id`);
  return copyRows(
    Dependency,
    ['dependencies', 'd'],
    sql`d.task_id in (${originals}) and d.trashed_at is null and ${blockerId} is not null`,
    { id: copyId(sql`d.id`), taskId: copyOf(sql`d.task_id`), blockerId },
  );
}
