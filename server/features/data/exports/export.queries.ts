import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { pagesOf } from '#platform/paging/pages';
import { Attachment } from '#features/discussion/attachments';
import { Comment } from '#features/discussion/comments';
import type { CommentReaction } from '#features/discussion/reactions';
import { type Task, taskBytes, taskColumns } from '#features/tasks/tasks';

export type TaskRow = Task & {
  parent: number | null;
  next: number | null;
  blockers: number[];
  hasComments: boolean;
};

export type CommentRow = Comment & { reactions: Pick<CommentReaction, 'emoji' | 'userId' | 'userName'>[] };

const commentBytes = sql`(octet_length(c.body) + 500)`;
const commentsOfTask = sql`comments c where c.task_id = t.id and c.trashed_at is null`;

/** In board order. A page's bytes include its comments, so those of a page of several tasks fit in memory. */
export function taskPages(ctx: Context, columnId: string): AsyncGenerator<TaskRow[]> {
  return pagesOf(ctx, {
    select: sql`${taskColumns}, t.series_start as "seriesStart",
      (select o.number from tasks o where o.id = t.parent_id and o.trashed_at is null) as parent,
      (select o.number from tasks o where o.id = t.next_task_id and o.project_id = t.project_id and o.trashed_at is null) as next,
      array(
        select o.number from dependencies d join tasks o on o.id = d.blocker_id
        where t.has_had_blockers and d.task_id = t.id and d.trashed_at is null
          and o.project_id = t.project_id and o.trashed_at is null
        order by d.id) as blockers,
      said.bytes is not null as "hasComments"`,
    from: sql`tasks t cross join lateral (select sum(${commentBytes}) as bytes from ${commentsOfTask}) as said`,
    where: sql`t.column_id = ${columnId} and t.trashed_at is null`,
    order: { name: 'board', keys: [sql`t.position`, sql`t.id`] },
    bytes: sql`${taskBytes} + coalesce(said.bytes, 0)`,
  });
}

export function commentPages(ctx: Context, taskIds: string[]): AsyncGenerator<CommentRow[]> {
  return pagesOf(ctx, {
    select: sql`${columnsOf(Comment, 'c')}, to_json(array(
      select json_build_object('emoji', r.emoji, 'userId', r.user_id, 'userName', r.user_name)
      from comment_reactions r where r.comment_id = c.id order by r.id)) as reactions`,
    from: sql`comments c`,
    where: sql`c.task_id = any(${taskIds}) and c.trashed_at is null`,
    order: { name: 'oldest', keys: [sql`c.task_id`, sql`c.created_at`, sql`c.id`] },
    bytes: commentBytes,
  });
}

export function attachmentsOf({ db }: Context, taskIds: string[]): Promise<Attachment[]> {
  return db.rows(sql`
    select ${columnsOf(Attachment, 'a')} from attachments a
    where a.task_id = any(${taskIds}) and a.trashed_at is null order by a.created_at, a.id`);
}
