import type { Client } from './client.ts';
import { exportWith, makeImport } from './imports.ts';

const STATUSES = ['todo', 'in_progress', 'done'];

/** A new project of tasks with dates in the past and no events of their own. Tasks are in the export's form. */
export function importPast(owner: Client, tasks: { status?: string; [field: string]: unknown }[]) {
  const columns = STATUSES.map((status) => ({ name: status, status }));
  const placed = tasks.map(({ status = 'todo', ...task }) => ({ ...task, column: STATUSES.indexOf(status) }));
  return makeImport(owner, exportWith(placed, { columns }));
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
