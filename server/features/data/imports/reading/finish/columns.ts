import type { Status } from '#features/projects/columns';
import { remembering } from '../../table/words.ts';
import { type ColumnDraft, groupsOf, type ProjectDraft, type Stage, type TaskDraft } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import type { ImportedColumn } from '../shape.ts';
import { shortened } from '../text.ts';
import { stageOf } from '../vocabulary.ts';
import type { Warnings } from '../warnings.ts';

/** As a new project names its columns. */
export const USUAL_NAMES: Record<Stage, string> = {
  todo: 'To do',
  in_progress: 'In progress',
  done: 'Done',
  cancelled: 'Cancelled',
};
const STAGES = Object.keys(USUAL_NAMES) as Stage[];
const MAX_WIP_LIMIT = 9999;

type Column = ColumnDraft & { stage: Stage };

const keyOf = remembering((name) => shortened(name).toLowerCase());
export const statusOf = (stage: Stage): Status => (stage === 'cancelled' ? 'done' : stage);

/** Settles a project's columns, and then each task's `stage` and `column`. */
export function placeInColumns(project: ProjectDraft, warnings: Warnings): ImportedColumn[] {
  const named = columnsOf(project);
  const columns = withinLimit([...named.values()], warnings);
  const kept = new Set(columns);
  const fallbacks = new Map<Stage, Column | undefined>();

  /** For a task that has no column of its own stage. */
  function fallback(stage: Stage): Column | undefined {
    if (!fallbacks.has(stage)) fallbacks.set(stage, usualColumn(stage, columns, named));
    return fallbacks.get(stage);
  }

  /** An archived task is not on the board, so no column is added for it where any will do. */
  const fallbackFor = (stage: Stage, isArchived = false): Column | undefined =>
    (isArchived ? columns.find((column) => column.stage === stage) : undefined) ?? fallback(stage);
  // Or else the next task to be completed would count as cancelled.
  if (columns.some(({ stage }) => stage === 'cancelled')) fallback('done');
  for (const task of project.tasks) {
    const own = named.get(keyOf(task.column ?? ''));
    const isCancelled = own?.stage === 'cancelled' && task.stage === 'done';
    task.stage = (isCancelled ? undefined : task.stage) ?? own?.stage ?? 'todo';
    const column = own?.stage === task.stage && kept.has(own) ? own : fallbackFor(task.stage, task.archived);
    if (own && own !== column) task.details.push(['Column', own.name]);
    task.column = column?.name;
  }
  return columns.map(({ name, stage, wipLimit }) => ({
    name,
    status: statusOf(stage),
    ...(stage === 'cancelled' && { cancelled: true }),
    ...(wipLimit && wipLimit >= 1 && { wipLimit: Math.min(Math.floor(wipLimit), MAX_WIP_LIMIT) }),
  }));
}

function columnsOf({ columns = [], tasks, columnsAreStatuses }: ProjectDraft): Map<string, Column> {
  const tasksByColumn = groupsOf(tasks, (task) => keyOf(task.column ?? ''));
  const implied = [...tasksByColumn.values()].map((group): ColumnDraft => ({ name: group[0]?.column ?? '' }));
  const found = new Map<string, Column>();
  for (const column of [...columns, ...implied]) {
    const key = keyOf(column.name);
    if (!key || found.has(key)) continue;
    const byName = stageOf(column.name);
    const given =
      column.stage ?? (columnsAreStatuses ? sharedStage(tasksByColumn.get(key) ?? []) : undefined);
    const stage = given === 'done' && byName === 'cancelled' ? byName : (given ?? byName ?? 'todo');
    found.set(key, { ...column, name: shortened(column.name), stage });
  }
  const byStage = ([, a]: [string, Column], [, b]: [string, Column]): number =>
    STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage);
  return columnsAreStatuses ? new Map([...found].sort(byStage)) : found;
}

const sharedStage = (tasks: TaskDraft[]): Stage | undefined =>
  tasks.every(({ stage }) => stage === tasks[0]?.stage) ? tasks[0]?.stage : undefined;

/** With room for a column of each status that they lack. */
function fitOnBoard(columns: Column[]): boolean {
  const lacking = STAGES.filter(
    (stage) => stage !== 'cancelled' && !columns.some((each) => each.stage === stage),
  );
  return columns.length + lacking.length <= LIMITS.columns;
}

function withinLimit(columns: Column[], warnings: Warnings): Column[] {
  const kept = columns.slice(0, LIMITS.columns);
  while (!fitOnBoard(kept)) kept.pop();
  for (const { name } of columns.slice(kept.length)) {
    warnings.add(
      `A board has at most ${LIMITS.columns} columns, so these are only named in their tasks' descriptions`,
      name,
    );
  }
  return kept;
}

/** The first column whose name says the stage. If there is none, one is added, as long as there is room. */
function usualColumn(stage: Stage, columns: Column[], named: Map<string, Column>): Column | undefined {
  const ofStage = columns.filter((column) => column.stage === stage);
  // A section called "Kitchen" is `todo` only for want of anything else, and no place for tasks that are not in it.
  const fitting = stage === 'todo' ? ofStage.find(({ name }) => stageOf(name) === stage) : ofStage[0];
  if (fitting) return fitting;

  const column = { name: USUAL_NAMES[stage], stage };
  const isNeedless = columns.length === 0 && stage !== 'cancelled';
  if (isNeedless || named.has(keyOf(column.name)) || !fitOnBoard([...columns, column])) return ofStage[0];
  const later = columns.findIndex((other) => STAGES.indexOf(other.stage) >= STAGES.indexOf(stage));
  columns.splice(later < 0 ? columns.length : later, 0, column);
  return column;
}
