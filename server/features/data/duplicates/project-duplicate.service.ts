import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { asOneStatement, type CopyId, copyIdsBy, copyRows } from '#platform/database/copy-rows';
import { insertRows } from '#platform/database/insert-rows';
import { NO_TIME_LIMIT, sql } from '#platform/database/sql';
import { ensure, forbidden, found } from '#platform/errors';
import { semaphore } from '#platform/semaphore';
import { parse } from '#platform/validation';
import { analyzeAfterAdding } from '#features/data/imports';
import { copyAttachments } from '#features/discussion/attachments';
import { Column } from '#features/projects/columns';
import { Label } from '#features/projects/labels';
import {
  type Changed,
  changeProject,
  createProject,
  getProject,
  loadStanding,
  type Project,
  type ProjectChange,
  projectPolicy,
} from '#features/projects/projects';
import { copyLinks } from '#features/tasks/dependencies';
import { listSavedViews, type SavedView } from '#features/tasks/saved-views';
import { copyTasksTo, type TaskCopies } from '#features/tasks/tasks';
import { projectDuplicateInput } from './duplicate.inputs.ts';
import { ensureCopyFits, PROJECT_COPY } from './limits.ts';
import { copyMembers } from './members.ts';
import { idTranslator, pointAtCopiedFiles } from './references.ts';

/** Each holds a connection of the pool for as long as it takes. */
const copyings = semaphore(2);

/** Whoever may read a project may copy it, as they may export it. The original is not locked meanwhile. */
export async function duplicateProject(
  outer: Context,
  id: string,
  input: z.input<typeof projectDuplicateInput>,
): Promise<Changed<{ project: Project }>> {
  const { name, keepMembers } = parse(projectDuplicateInput, input);
  const original = await getProject(outer, id);
  ensure(!keepMembers || projectPolicy.canAdminister(await loadStanding(outer, original.id)), () =>
    forbidden("only the project's admins can keep its members"),
  );

  const copy = (): Promise<Changed<{ project: Project; taskCount: number }>> =>
    outer.transaction(async (ctx) => {
      await ensureCopyFits(ctx, sql`t.project_id = ${original.id} and t.trashed_at is null`, PROJECT_COPY);
      const { project } = await createProject(ctx, { name, description: original.description });
      return changeProject(ctx, project.id, async (change) => {
        const memberIds = keepMembers ? await copyMembers(change, original.id) : [];
        const taskCount = await copyContents(change, original.id, [ctx.actor.id, ...memberIds]);
        // One event stands for all the rows, so nobody is notified.
        change.record.record('project.duplicated', project, null, { originalId: original.id, taskCount });
        return { project: change.project, taskCount };
      });
    });
  const { taskCount, ...made } = await (outer.isInTransaction ? copy() : copyings(copy));
  await analyzeAfterAdding(outer, taskCount);
  return made;
}

/** Leaves out what is in the trash. Returns the number of tasks. */
async function copyContents(change: ProjectChange, originalId: string, peopleIds: string[]): Promise<number> {
  const { ctx, project } = change;
  const copyId = copyIdsBy(newId());
  const isCopied = sql`o.project_id = ${originalId} and o.trashed_at is null`;
  const moved = { id: copyId(sql`o.id`), projectId: sql`${project.id}::uuid` };
  const copies: TaskCopies = {
    originals: sql`select o.id from tasks o where ${isCopied}`,
    // With the project in its `where`, old statistics could have it search the whole project for each id.
    copyOf: (id) => sql`(select case when ${isCopied} then ${moved.id} end from tasks o where o.id = ${id})`,
    copyId,
  };

  await ctx.db.rows(sql`delete from board_columns where project_id = ${project.id}`);
  await ctx.db.rows(NO_TIME_LIMIT);
  // A foreign key's check that was planned while its table was small would scan it for every row.
  await ctx.db.rows(sql`discard plans`);
  // One statement, so that the parts fit together though others go on working.
  await ctx.db.rows(
    asOneStatement([
      copyRows(Column, ['board_columns', 'o'], isCopied, moved),
      copyRows(Label, ['labels', 'o'], isCopied, moved),
      copyTasksTo(ctx, project.id, copies, peopleIds),
      copyLinks(copies),
      ...copyAttachments(ctx, copies),
    ]),
  );
  await pointAtCopiedFiles(ctx, sql`t.project_id = ${project.id}`, copyId);
  await copyViews(change, originalId, copyId);

  const [totals] = await ctx.db.rows<{ count: number; lastNumber: number }>(sql`
    select count(*) as count, coalesce(max(number), 0) as "lastNumber" from tasks where project_id = ${project.id}`);
  project.lastTaskNumber = found(totals).lastNumber;
  return found(totals).count;
}

async function copyViews({ ctx, project }: ProjectChange, originalId: string, copyId: CopyId): Promise<void> {
  const views = (await listSavedViews(ctx, originalId)).filter(({ shared }) => shared);
  const queries = views.map(({ query }) => query);
  const translate = await idTranslator(ctx, queries, copyId, ['labels', 'board_columns', 'tasks']);
  const copies = views.map(({ name, layout, query, shared }): SavedView => ({
    id: newId(),
    projectId: project.id,
    creatorId: ctx.actor.id,
    name,
    layout,
    query: translate(query),
    shared,
    trashedAt: null,
  }));
  await insertRows(ctx.db, 'saved_views', copies);
}
