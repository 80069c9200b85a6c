import { groupBy, uniq } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { asOneStatement, copyIdsBy } from '#platform/database/copy-rows';
import { NO_TIME_LIMIT, type Sql, sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { parse } from '#platform/validation';
import { copyAttachments } from '#features/discussion/attachments';
import { batchesOf, changeInSteps, type Steps } from '#features/projects/projects';
import { copyLinks } from '#features/tasks/dependencies';
import {
  addCopies,
  type ChangedTask,
  type ChangedTasks,
  ensureAllStayed,
  followingTasks,
  loadOutline,
  loadTask,
  outlineColumns,
  takenTask,
  takeTasks,
  type TaskCopies,
  taskIds,
  type TaskOutline,
  taskPolicy,
  withDescendants,
} from '#features/tasks/tasks';
import { taskDuplicateInput } from './duplicate.inputs.ts';
import { ensureCopyFits, TASK_COPY } from './limits.ts';
import { pointAtCopiedFiles } from './references.ts';

type Options = z.input<typeof taskDuplicateInput>;

export async function duplicateTask(ctx: Context, id: string, options: Options): Promise<ChangedTask> {
  const { tasks, changeId } = await duplicateTasks(ctx, [found(await loadOutline(ctx, id)).id], options);
  return { task: found(tasks[0]), changeId };
}

/** Tasks of any projects: all or none. Returns the copies of those that are named, in that order. */
export function duplicateTasks(outer: Context, ids: string[], options: Options): Promise<ChangedTasks> {
  const { withSubtasks } = parse(taskDuplicateInput, options);
  const named = uniq(parse(taskIds, { ids }).ids);
  return followingTasks(() => copyNamed(outer, named, withSubtasks ?? false));
}

async function copyNamed(outer: Context, named: string[], withSubtasks: boolean): Promise<ChangedTasks> {
  const outlines = (await Promise.all(named.map((id) => loadOutline(outer, id)))).map(found);
  const byProject = groupBy(outlines, ({ projectId }) => projectId);

  const copyIds = new Map<string, string>();
  const { changeId } = await changeInSteps(outer, Object.keys(byProject), async (steps) => {
    await ensureAllStayed(steps.ctx, outlines);
    for (const projectId of Object.keys(byProject)) {
      await steps.step(projectId, ({ standing }) => {
        ensure(taskPolicy.canRead(standing), notFound);
        ensure(taskPolicy.canCreate(standing));
      });
    }
    await ensureCopyFits(steps.ctx, isOriginal(named, withSubtasks), TASK_COPY);
    for (const [projectId, own] of Object.entries(byProject)) {
      const roots = own.map(({ id }) => id);
      const made = await copyWithin(steps, projectId, roots, withSubtasks);
      for (const id of roots) copyIds.set(id, found(made.get(id)));
    }
    return {};
  });
  const copies = await Promise.all(named.map((id) => loadTask(outer, found(copyIds.get(id)))));
  return { tasks: copies.map(found), changeId };
}

/** Holds for the `tasks t` that are copied. */
function isOriginal(roots: string[], withSubtasks: boolean): Sql {
  const isFollowed = withSubtasks ? sql`child.trashed_at is null and not child.archived` : sql`false`;
  return sql`t.id in (${withDescendants(roots, isFollowed)}) and t.trashed_at is null`;
}

/** Returns the ids of the copies, by those of their originals. */
async function copyWithin(
  { ctx, step }: Steps,
  projectId: string,
  roots: string[],
  withSubtasks: boolean,
): Promise<Map<string, string>> {
  const numberBefore = await step(projectId, ({ project }) => project.lastTaskNumber);
  const originals = await ctx.db.rows<TaskOutline>(sql`
    select ${outlineColumns} from tasks t
    where ${isOriginal(roots, withSubtasks)} and t.project_id = ${projectId}
    order by t.created_at, t.id`);

  const copyIds = new Map<string, string>();
  for (const batch of batchesOf(parentsFirst(originals), ({ size }) => size)) {
    // Ids ascend, and so keep subtasks in their order.
    for (const { id } of batch) copyIds.set(id, newId());
    await step(projectId, async (change) => {
      const ids = batch.map(({ id }) => id);
      await takeTasks(change, ids);
      const tasks = ids.map((id) => found(takenTask(change, id)));
      await addCopies(change, tasks, copyIds);
    });
  }

  const pairs = JSON.stringify(Object.fromEntries(copyIds));
  const copies: TaskCopies = {
    originals: sql`select unnest(${[...copyIds.keys()]}::uuid[])`,
    copyOf: (id) => sql`(${pairs}::jsonb ->> ${id}::text)::uuid`,
    copyId: copyIdsBy(newId()),
  };
  await ctx.db.rows(NO_TIME_LIMIT);
  await ctx.db.rows(asOneStatement([copyLinks(copies), ...copyAttachments(ctx, copies)]));
  await pointAtCopiedFiles(
    ctx,
    sql`t.project_id = ${projectId} and t.number > ${numberBefore}`,
    copies.copyId,
  );
  return copyIds;
}

function parentsFirst(tasks: TaskOutline[]): TaskOutline[] {
  const ids = new Set(tasks.map(({ id }) => id));
  const byParent = groupBy(tasks, ({ parentId }) => (parentId && ids.has(parentId) ? parentId : 'none'));
  const ordered = byParent.none ?? [];
  // The loop goes on into what it adds.
  for (const { id } of ordered) for (const child of byParent[id] ?? []) ordered.push(child);
  return ordered;
}
