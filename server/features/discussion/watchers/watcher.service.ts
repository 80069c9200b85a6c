import type { Context } from '#platform/context';
import { joinSql, sql } from '#platform/database/sql';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { matchesSearch } from '#platform/text/search';
import { searchOf } from '#platform/validation';
import { type User, userColumns, usersByName } from '#features/identity/users';
import { maySee } from '#features/projects/projects';
import { getTask, type Task } from '#features/tasks/tasks';

/**
 * The ids of those who watch a row of `tasks t`, whether or not they may still see it: its creator, its assignee and
 * whoever has commented, unless they chose otherwise, and whoever chose to.
 */
export const watchersOfTask = sql`(
  select t.creator_id union select t.assignee_id
  union select said.author_id from comments said where said.task_id = t.id and said.trashed_at is null
  union select chosen.user_id from watch_choices chosen where chosen.task_id = t.id
  except select chosen.user_id from watch_choices chosen where chosen.task_id = t.id and not chosen.watching)`;

/** For a task that the caller was already shown. */
export function loadWatchers(
  ctx: Context,
  taskId: string,
  request: { search?: string | null } = {},
): Promise<User[]> {
  return loadChildren(
    ctx,
    taskId,
    sql`
      select ${userColumns} from tasks t join projects p on p.id = t.project_id
        cross join lateral ${watchersOfTask} watcher (id) join users u on u.id = watcher.id
      where t.id = ${PARENT_ID} and u.deactivated_at is null and ${maySee(sql`u.id`)}
        and ${matchesSearch(sql`u.search_text`, searchOf(request))}
      order by ${joinSql(usersByName.keys, ', ')}`,
  );
}

/** Those who watch any of the tasks now, and could not see it in the other project. */
export function readWatchersOutside(ctx: Context, taskIds: string[], projectId: string): Promise<User[]> {
  return ctx.db.rows(sql`
    select ${userColumns} from users u
    where u.deactivated_at is null
      and u.id in (
        select watcher.id from tasks t join projects p on p.id = t.project_id cross join lateral ${watchersOfTask} watcher (id)
        where t.id = any(${taskIds}) and ${maySee(sql`watcher.id`)})
      and not exists (select from projects p where p.id = ${projectId} and ${maySee(sql`u.id`)})
    order by ${joinSql(usersByName.keys, ', ')}`);
}

/** It is the person's own affair and no change to the task, so it leaves no event. */
export function setWatching(outer: Context, taskId: string, watching: boolean): Promise<Task> {
  return outer.transaction(async (ctx) => {
    const task = await getTask(ctx, taskId);
    await ctx.db.rows(sql`
      insert into watch_choices (task_id, user_id, watching) values (${task.id}, ${ctx.actor.id}, ${watching})
      on conflict (task_id, user_id) do update set watching = excluded.watching`);
    return task;
  });
}
