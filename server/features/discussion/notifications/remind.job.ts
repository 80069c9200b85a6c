import { dayIn } from '#platform/calendar';
import { sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { isListed } from '#features/tasks/tasks';
import { notify } from './notify.ts';

/** Tells a task's assignee, or its creator if it has none, when it is the due date where they are. */
export const remindOfDueTasks: Job = {
  name: 'remind-of-due-tasks',
  schedule: '2 * * * *',
  run: (outer) =>
    outer.transaction(async (ctx) => {
      // Worked out here, as PostgreSQL does not know every time zone by the name that a browser gives it.
      const rows = await ctx.db.rows<{ zone: string }>(sql`select distinct time_zone as zone from users`);
      const zones = rows.map(({ zone }) => zone);
      const days = zones.map((zone) => dayIn(zone, ctx.now));

      await notify(
        ctx,
        sql`
          select u.id, t.id, 'due', null::uuid, t.due_date
          from tasks t join users u on u.id = coalesce(t.assignee_id, t.creator_id)
            join projects p on p.id = t.project_id and p.archived_at is null
            join unnest(${zones}::text[], ${days}::date[]) as here (zone, day) on here.zone = u.time_zone
          where t.due_date = any(${[...new Set(days)]}) and t.due_date = here.day and t.status <> 'done' and ${isListed}`,
      );
    }),
};
