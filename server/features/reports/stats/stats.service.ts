import { groupBy, sortBy, sumBy } from 'es-toolkit';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { type Status, STATUSES } from '#features/projects/columns';
import type { ProjectStats, StatusCount } from './stats.types.ts';

interface Tally {
  status: Status;
  assigneeId: string | null;
  count: number;
}

const tallies = sql`
  select t.status, t.assignee_id as "assigneeId", sum(t.count) as count
  from task_counts t where t.project_id = ${PARENT_ID} and not t.archived and t.count > 0
  group by t.status, t.assignee_id`;

/** For a project that the caller was already shown. */
export async function statsOf(ctx: Context, projectId: string): Promise<ProjectStats> {
  const all = await loadChildren<Tally>(ctx, projectId, tallies);
  const byAssignee = Object.entries(groupBy(all, ({ assigneeId }) => assigneeId ?? '')).map(([id, own]) => ({
    assigneeId: id || null,
    count: totalOf(own),
    byStatus: byStatus(own),
  }));
  return {
    total: totalOf(all),
    byStatus: byStatus(all),
    byAssignee: sortBy(byAssignee, [(row) => row.assigneeId === null, (row) => -row.count, 'assigneeId']),
  };
}

const totalOf = (rows: Tally[]): number => sumBy(rows, ({ count }) => count);

const byStatus = (rows: Tally[]): StatusCount[] =>
  STATUSES.map((status) => ({ status, count: totalOf(rows.filter((row) => row.status === status)) }));
