// Many clients read a task, change one field and send it all back. The values that they only echo must neither be
// refused nor outweigh the one that they changed.
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { withoutUnchanged } from '#platform/edits/unchanged';
import { loadOutline } from '../reading/task.queries.ts';
import type { Task } from '../task.entity.ts';
import type { TaskEdit } from '../task.inputs.ts';

/** `readAt` is the version of the sender's copy, which may be older than the task. */
export async function withoutEchoes(
  ctx: Context,
  task: Task,
  edit: TaskEdit,
  readAt?: number | null,
): Promise<TaskEdit> {
  const read = await taskAt(ctx, task, readAt ?? task.version);
  const own = withoutUnchanged(task, edit, 'title');

  // A column implies a status, so of the two only the one that the sender changed can count.
  if (edit.columnId && edit.status) {
    if (edit.columnId === read.columnId) delete own.columnId;
    else if (!readAt && (await repeatsStatusChange(ctx, task, edit))) delete own.columnId;
    else if (edit.status === read.status) delete own.status;
    else Object.assign(own, { columnId: edit.columnId, status: edit.status });
  }
  if (edit.startDate && edit.dueDate && edit.startDate > edit.dueDate && edit.startDate === read.startDate)
    delete own.startDate;
  // A parent in the trash reads as none, and must be there again when it is restored.
  if (own.parentId === null && task.parentId && (await loadOutline(ctx, task.parentId))?.trashedAt)
    delete own.parentId;
  return own;
}

/** A copy of unknown age, with today's status and the column before it, was most likely sent twice. */
async function repeatsStatusChange({ db }: Context, task: Task, edit: TaskEdit): Promise<boolean> {
  if (edit.status !== task.status) return false;
  const [left] = await db.rows<{ id: string | null }>(sql`
    select before ->> 'columnId' as id from events
    where subject_id = ${task.id} and project_id = ${task.projectId} and before -> 'status' is not null order by number desc limit 1`);
  return left?.id === edit.columnId;
}

/** Each version has one event, so taking back the newest events gives an earlier version. */
async function taskAt({ db }: Context, task: Task, version: number): Promise<Partial<Task>> {
  if (version >= task.version) return task;
  const [earlier] = await db.rows<{ fields: Partial<Task> | null }>(sql`
    select jsonb_object_agg(field.key, field.value order by e.number desc) as fields
    from (select number, before from events where subject_id = ${task.id} and project_id = ${task.projectId}
      order by number desc limit ${task.version - version}) e,
      jsonb_each(e.before) as field
    where field.key in ('status', 'columnId', 'startDate')`);
  return { status: task.status, columnId: task.columnId, startDate: task.startDate, ...earlier?.fields };
}
