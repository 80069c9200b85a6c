// Opens a change, and hands out its tasks as entities, as they stand once their project is locked.
import { groupBy, omit } from 'es-toolkit';
import type { Context } from '#platform/context';
import { storedColumnsOf } from '#platform/database/columns';
import { entityOf } from '#platform/database/entities';
import { sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { defineLoader } from '#platform/loaders';
import { pagesOf } from '#platform/paging/pages';
import type { Column } from '#features/projects/columns';
import {
  batchesOf,
  type Changed,
  changeInSteps,
  changeProject,
  type ProjectChange,
  type Steps,
} from '#features/projects/projects';
import { loadOutline, outlineColumns, type TaskOutline } from '../reading/task.queries.ts';
import { Task } from '../task.entity.ts';
import { ensureAllStayed, ensureStillIn, followingTasks } from './follow.ts';

export type ChangedTask = Changed<{ task: Task }>;
export type ChangedTasks = Changed<{ tasks: Task[] }>;

type TaskWork = (change: ProjectChange, task: Task) => void | Promise<void>;

const STORED = storedColumnsOf(Task, 't');

const loadStored = defineLoader<Task & { asOfEvent: number }>(
  (ids) => sql`
    select ${STORED}, (select p.last_event_number from projects p where p.id = t.project_id) as "asOfEvent"
    from tasks t where t.id = any(${ids})`,
);

export function changeTask(
  ctx: Context,
  id: string,
  work: TaskWork,
  { evenInTrash = false } = {},
): Promise<ChangedTask> {
  return followingTasks(async () => {
    const seen = found(await loadStored(ctx, id));
    return changeProject(ctx, seen.projectId, async (change) => {
      // With no event since the row was read, it need not be read again. Only a purge changes tasks without one: it
      // removes those in the trash, and takes their subtasks out of them.
      const isCurrent =
        change.project.lastEventNumber === seen.asOfEvent && !seen.trashedAt && !seen.parentId;
      const row = isCurrent ? seen : found(await loadStored(change.ctx, seen.id));
      ensureStillIn(seen.projectId, row);
      const task = entityOf<Task>(change.em, Task, row);
      ensure(evenInTrash || !task.trashedAt, notFound);
      await work(change, task);
      return { task };
    });
  });
}

/**
 * One change to tasks of any projects: all or none. It takes the last first, so that moves to a top keep the order.
 * `addedBytes` is what `work` may add to each task.
 */
export function changeTasks(
  ctx: Context,
  ids: string[],
  work: TaskWork,
  addedBytes = 0,
): Promise<ChangedTasks> {
  return followingTasks(async () => {
    const wanted = (await Promise.all([...new Set(ids)].map((id) => loadOutline(ctx, id)))).map(found);
    const byProject = groupBy(wanted.toReversed(), ({ projectId }) => projectId);
    return changeInSteps(ctx, Object.keys(byProject), async ({ ctx: locked, step }) => {
      await ensureAllStayed(locked, wanted);
      const changed = new Map<string, Task>();
      for (const [projectId, outlines] of Object.entries(byProject)) {
        for (const batch of batchesOf(outlines, ({ size }) => size + addedBytes)) {
          const tasks = await step(projectId, (change) => workOn(change, batch, work));
          // A plain copy, without a text that is as long as the description and that the reply has no use for.
          for (const task of tasks) changed.set(task.id, omit(task, ['searchText']));
        }
      }
      return { tasks: wanted.map(({ id }) => found(changed.get(id))) };
    });
  });
}

/** Works on all tasks of a column that are not in the trash, from the top down. */
export async function changeTasksOf({ ctx, step }: Steps, column: Column, work: TaskWork): Promise<void> {
  const pages = pagesOf<TaskOutline>(ctx, {
    select: outlineColumns,
    from: sql`tasks t`,
    where: sql`t.column_id = ${column.id} and t.trashed_at is null`,
    order: { name: 'board', keys: [sql`t.position`, sql`t.id`] },
  });
  for await (const page of pages) {
    for (const batch of batchesOf(page, ({ size }) => size))
      await step(column.projectId, (change) => workOn(change, batch, work));
  }
}

async function workOn(change: ProjectChange, batch: TaskOutline[], work: TaskWork): Promise<Task[]> {
  const tasks = await takeTasks(
    change,
    batch.map(({ id }) => id),
  );
  for (const { id } of batch) {
    const task = takenTask(change, id);
    ensure(task?.trashedAt === null, notFound);
    await work(change, task);
  }
  return tasks;
}

/** Reads tasks of the change's project in one statement, to be changed. One that it has already keeps its edits. */
export async function takeTasks({ ctx, em, project }: ProjectChange, ids: string[]): Promise<Task[]> {
  const rows = await ctx.db.rows<Task>(sql`select ${STORED} from tasks t where t.id = any(${ids})`);
  return rows.filter(({ projectId }) => projectId === project.id).map((row) => entityOf(em, Task, row));
}

/** A task that this change or step has taken or made, with its edits so far. */
export const takenTask = ({ em }: ProjectChange, id: string): Task | undefined =>
  em.getUnitOfWork().getById<Task>(Task.name, id);

/** Of any task, with what this change has done to it so far. */
export const outlineIn = async (
  change: ProjectChange,
  id: string,
): Promise<Omit<TaskOutline, 'size'> | undefined> => takenTask(change, id) ?? loadOutline(change.ctx, id);
