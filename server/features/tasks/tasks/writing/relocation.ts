import { sql } from '#platform/database/sql';
import type { ProjectChange } from '#features/projects/projects';
import type { Task } from '../task.entity.ts';

/** What has a meaning only within a task's project, and so is settled anew when it goes to another. */
export const LOCAL_FIELDS = [
  'number',
  'columnId',
  'status',
  'position',
  'completedAt',
  'labelIds',
  'assigneeId',
  'parentId',
  'madeElsewhere',
] as const;

export type LocalValues = Required<Pick<Task, (typeof LOCAL_FIELDS)[number]>>;

/** Brings tasks into the change's project, in one statement. The caller holds their projects' locks, and records the events. */
export async function relocateTasks(
  { ctx, project }: ProjectChange,
  tasks: (LocalValues & { id: string })[],
): Promise<void> {
  await ctx.db.rows(sql`
    update tasks t set project_id = ${project.id}, version = t.version + 1, updated_at = ${ctx.now},
      number = moved.number, column_id = "columnId", status = moved.status, position = moved.position,
      completed_at = "completedAt", label_ids = "labelIds", assignee_id = "assigneeId", parent_id = "parentId",
      made_elsewhere = "madeElsewhere"
    from jsonb_to_recordset(${JSON.stringify(tasks)}) as moved (
      id uuid, number int, "columnId" uuid, status task_status, position text, "completedAt" timestamptz,
      "labelIds" uuid[], "assigneeId" uuid, "parentId" uuid, "madeElsewhere" boolean)
    where t.id = moved.id`);
}
