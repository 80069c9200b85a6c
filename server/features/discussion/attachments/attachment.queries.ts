import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, sql } from '#platform/database/sql';
import { defineLoader, definePersonalLoader, loadChildren, PARENT_ID } from '#platform/loaders';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { matchesSearch } from '#platform/text/search';
import { searchOf } from '#platform/validation';
import { maySee } from '#features/projects/projects';
import { Attachment } from './attachment.entity.ts';

const attachmentColumns = columnsOf(Attachment, 'a');
const isOnParent = sql`a.task_id = ${PARENT_ID} and a.trashed_at is null`;

/** Checks no rights, and finds deleted ones too. */
export const loadAttachment = defineLoader<Attachment>(
  (ids) => sql`select ${attachmentColumns} from attachments a where a.id = any(${ids})`,
);

export const loadVisibleAttachment = definePersonalLoader<Attachment>(
  (id, person) => sql`
    select ${attachmentColumns} from attachments a
    join tasks t on t.id = a.task_id join projects p on p.id = t.project_id
    where a.id = ${id} and a.trashed_at is null and t.trashed_at is null and ${maySee(person)}`,
);

/** For a task that the caller was already shown. */
export function listAttachments(
  ctx: Context,
  taskId: string,
  request: SearchRequest,
): Connection<Attachment> {
  const listing = {
    select: attachmentColumns,
    from: sql`attachments a`,
    where: allOf(isOnParent, matchesSearch(sql`a.search_text`, searchOf(request))),
    order: { name: 'oldest', keys: [sql`a.created_at`, sql`a.id`] },
  };
  return new Connection(ctx, listing, request, taskId);
}

/** Checks no rights. All of a task's attachments, oldest first; tasks asked for together share a statement. */
export const loadAttachmentsOf = (ctx: Context, taskId: string): Promise<Attachment[]> =>
  loadChildren(
    ctx,
    taskId,
    sql`select ${attachmentColumns} from attachments a where ${isOnParent} order by a.created_at, a.id`,
  );
