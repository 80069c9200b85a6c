import type { Client } from './client.ts';
import { makeProject } from './makers.ts';
import { query } from './postgres.ts';

/** A new project of tasks as an import leaves them: with dates in the past, and no events. Fields are column names. */
export async function importPast({ databaseUrl }: { databaseUrl: string }, owner: Client, tasks: object[]) {
  const project = await makeProject(owner);
  const defaults = {
    title: 'Dig',
    status: 'todo',
    priority: 'medium',
    archived: false,
    created_at: project.createdAt,
  };
  const rows = tasks.map((task, index) => ({ ...defaults, ...task, number: index + 1 }));
  await query(
    databaseUrl,
    `with numbered as (update projects set last_task_number = $3 where id = $1 returning *)
     insert into tasks (id, project_id, creator_id, column_id, position, updated_at, search_text,
       number, title, status, priority, archived, due_date, created_at, completed_at)
     select gen_random_uuid(), p.id, p.owner_id, c.id, 'd' || lpad(t.number::text, 4, '0'), p.created_at, lower(t.title),
       t.number, t.title, t.status, t.priority, t.archived, t.due_date, t.created_at, t.completed_at
     from json_populate_recordset(null::tasks, $2) t cross join numbered p
     join board_columns c on c.project_id = p.id and c.status = t.status`,
    [project.id, JSON.stringify(rows), rows.length],
  );
  return project;
}

/** Done tasks, each a day in the making: `countOn(n)` of them at this time of day `n` days before `now`. */
export function completedDaily(now: number, days: number, countOn: (daysAgo: number) => number = () => 1) {
  const ago = (count: number) => new Date(now - count * 86_400_000).toISOString();
  return Array.from({ length: days }, (_, daysAgo) =>
    Array.from({ length: countOn(daysAgo) }, () => ({
      status: 'done',
      created_at: ago(daysAgo + 1),
      completed_at: ago(daysAgo),
    })),
  ).flat();
}
