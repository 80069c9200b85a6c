import { intersection, mapValues, sum } from 'es-toolkit';
import { addDays, todayOf } from '#platform/calendar';
import type { Context } from '#platform/context';
import type { Status } from '#features/projects/columns';
import { completionsByDay, lastDays } from '#features/reports/insights';
import { listTasksOfProject, type TaskFilter } from '#features/tasks/tasks';
import type { Forecast } from './forecast.types.ts';
import { daysToFinish, HISTORY_DAYS, sampleOf } from './simulation.ts';

const OPEN: Status[] = ['todo', 'in_progress'];

/** For a project that the caller was already shown. The filter picks the tasks; the pace is the whole project's. */
export async function forecastOf(
  ctx: Context,
  projectId: string,
  filter?: Partial<TaskFilter> | null,
): Promise<Forecast> {
  const statuses = intersection(OPEN, filter?.statuses ?? OPEN);
  const [remaining, history] = await Promise.all([
    listTasksOfProject(ctx, projectId, { filter: { ...filter, statuses } }).totalCount,
    completionsByDay(ctx, projectId, lastDays(ctx, HISTORY_DAYS)),
  ]);
  const sample = sampleOf(history);
  const basis = { remaining, sampledWeeks: sample.length, sampledTasks: sum(sample.flat()) };
  const outcome = daysToFinish(sample, remaining);
  return typeof outcome === 'string'
    ? { ...basis, p50: null, p85: null, p95: null, reason: outcome }
    : { ...basis, ...mapValues(outcome, (days) => addDays(todayOf(ctx), days)), reason: null };
}
