/** @import { Migration, Queryable, TaskflowEvent } from 'taskflow/plugin' */

/** @type {Migration[]} */
export const migrations = [
  {
    id: '20270101000000-steps',
    up: (db) =>
      db.query(`
        create table cycle_time_steps (
          event_id uuid primary key,
          task_id uuid not null references tasks on delete cascade,
          project_id uuid not null,
          number integer not null,
          status text not null,
          at timestamptz not null
        );
        create index on cycle_time_steps (task_id);
        create index on cycle_time_steps (project_id)`),
    down: (db) => db.query('drop table cycle_time_steps'),
  },
  {
    id: '20270102000000-badges',
    up: (db) =>
      db.query(
        'create table cycle_time_badges (project_id uuid primary key references projects on delete cascade)',
      ),
    down: (db) => db.query('drop table cycle_time_badges'),
  },
];

// From a task's first start to its last step, if that one finished it. The order of delivery does not matter.
const FINISHED = `(
  select task_id, project_id, max(at) as finished_at,
    extract(epoch from max(at) - min(at) filter (where status = 'in_progress'))::float8 / 3600 as hours
  from cycle_time_steps group by task_id, project_id
  having bool_or(status = 'in_progress') and max(number) = max(number) filter (where status = 'done')
) as finished`;

/**
 * @param {Queryable} db
 * @param {number} days How far back a report looks.
 */
export const storeOn = (db, days) => ({
  /**
   * An event may come twice, so its id is the key.
   * @param {TaskflowEvent} event
   */
  addStep: ({ id, subjectId, projectId, number, after, createdAt }) =>
    db.query('insert into cycle_time_steps values ($1, $2, $3, $4, $5, $6) on conflict do nothing', [
      id,
      subjectId,
      projectId,
      number,
      after.status,
      createdAt,
    ]),

  /**
   * @param {readonly string[]} taskIds
   * @returns {Promise<(number | null)[]>}
   */
  async hoursOf(taskIds) {
    const rows = await db.query(`select task_id, hours from ${FINISHED} where task_id = any($1)`, [taskIds]);
    const hours = new Map(rows.map((row) => [row.task_id, row.hours]));
    return taskIds.map((id) => hours.get(id) ?? null);
  },

  /**
   * @param {string} projectId
   * @returns {Promise<{ finished: number, medianHours: number | null, slowest: string[] }>}
   */
  async report(projectId) {
    const [report] = await db.query(
      `select count(*) as finished, percentile_cont(0.5) within group (order by hours) as "medianHours",
         coalesce((array_agg(task_id order by hours desc))[1:5], '{}') as slowest
       from ${FINISHED} where project_id = $1 and finished_at > now() - make_interval(days => $2)`,
      [projectId, days],
    );
    return report;
  },

  /**
   * @param {string} projectId
   * @param {boolean} published
   */
  setBadge: (projectId, published) =>
    db.query(
      published
        ? 'insert into cycle_time_badges values ($1) on conflict do nothing'
        : 'delete from cycle_time_badges where project_id = $1',
      [projectId],
    ),

  /** @param {string} projectId */
  async hasBadge(projectId) {
    return (await db.query('select from cycle_time_badges where project_id = $1', [projectId])).length > 0;
  },
});
