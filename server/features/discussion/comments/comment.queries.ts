import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, sql } from '#platform/database/sql';
import { defineLoader, PARENT_ID } from '#platform/loaders';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { matchesSearch } from '#platform/text/search';
import { searchOf } from '#platform/validation';
import { loadTitleIn } from '#features/tasks/transfer';
import { Comment } from './comment.entity.ts';

const commentColumns = columnsOf(Comment, 'c');

/** Checks no rights, and finds deleted comments too. */
export const loadComment = defineLoader<Comment>(
  (ids) => sql`select ${commentColumns} from comments c where c.id = any(${ids})`,
);

/** The history names a comment by its task and shows none of its text, so what is deleted is gone from there too. */
export async function nameOfComment(
  ctx: Context,
  id: string,
  projectId: string,
): Promise<string | undefined> {
  const comment = await loadComment(ctx, id);
  return comment && loadTitleIn(ctx, comment.taskId, projectId);
}

/** For a task that the caller was already shown. */
export function listComments(
  ctx: Context,
  taskId: string,
  request: SearchRequest & { newestFirst?: boolean | null },
): Connection<Comment> {
  const descending = request.newestFirst ?? false;
  const listing = {
    select: commentColumns,
    from: sql`comments c`,
    where: allOf(
      sql`c.task_id = ${PARENT_ID} and c.trashed_at is null`,
      matchesSearch(sql`c.search_text`, searchOf(request)),
    ),
    order: { name: descending ? 'newest' : 'oldest', keys: [sql`c.created_at`, sql`c.id`], descending },
  };
  return new Connection(ctx, listing, request, taskId);
}
