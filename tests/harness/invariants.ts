import { expect } from 'vitest';
import { query } from './postgres.ts';

const differences = (a: string, b: string) =>
  `((${a}) except all (${b})) union all ((${b}) except all (${a}))`;

/** Each selects the rows that break a rule. */
const BREACHES = {
  'a status differs from its column, or the column is gone': `
    select t.title from tasks t join board_columns c on c.id = t.column_id
    where t.trashed_at is null and (t.status <> c.status or t.project_id <> c.project_id or c.trashed_at is not null)`,
  'completion differs from the status': `select title from tasks where (status = 'done') <> (completed_at is not null)`,
  'two tasks share a place': `
    select position from tasks where trashed_at is null group by column_id, position having count(*) > 1`,
  'task numbers have a gap or a repeat': `
    select p.name from projects p, lateral (
      select count(*) as all, count(distinct number) as different, coalesce(max(number), 0) as last
      from (select number from tasks where project_id = p.id union all
        select distinct number from task_transfers x where source_id = p.id
          and not exists (select from tasks where (id, project_id, number) = (x.task_id, p.id, x.number))) given) t
    where t.all <> p.last_task_number or t.different <> t.all or t.last <> t.all`,
  'event numbers have a gap': `
    select p.name from projects p, lateral (select count(*), max(number) from events where project_id = p.id) e
    where e.count <> p.last_event_number or e.max <> e.count`,
  'a task has no event, or an event no task': differences(
    'select id from tasks',
    `select subject_id from events where type = 'task.created'`,
  ),
  'a version is not the count of its events': `
    select title from tasks t where version <> (select count(*) from events where subject_id = t.id and type <> 'task.transferred_out')`,
  'a parent or a label is of another project': `
    select title from tasks t where t.project_id <> any(array(
      select project_id from tasks where id = t.parent_id union select project_id from labels where id = any(t.label_ids)))`,
  'a kept count is off': differences(
    'select column_id, status, priority, assignee_id, archived, count from task_counts where count <> 0',
    'select column_id, status, priority, assignee_id, archived, count(*) from tasks where trashed_at is null group by 1, 2, 3, 4, 5',
  ),
  'the people of tasks are off': differences(
    'select project_id, user_id, count from task_people where count <> 0',
    `select project_id, person, count(*) from tasks, unnest(array[assignee_id, case when not made_elsewhere then creator_id end]) as person
     where trashed_at is null and person is not null group by 1, 2`,
  ),
};

/** For a database whose tasks were all made through the API, and never purged. */
export async function expectConsistent(databaseUrl: string): Promise<void> {
  for (const [rule, breaches] of Object.entries(BREACHES))
    expect(await query(databaseUrl, breaches), rule).toEqual([]);
}
