import type { Context } from '#platform/context';
import { columnsOf, storedColumnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { found } from '#platform/errors';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { type Event, loadProject, revive } from '#features/projects/projects';
import { loadTask, LOCAL_FIELDS, type LocalValues, Task, withDescendants } from '#features/tasks/tasks';
import { Transfer } from './transfer.entity.ts';

const FURTHER_FIELDS = ['id', 'projectId', 'title', 'creatorId', 'version', 'trashedAt'] as const;

/** All that a transfer needs of a task. It has no description, so that any number of them fit in memory. */
export type Traveller = LocalValues & Pick<Task, (typeof FURTHER_FIELDS)[number]>;

const travellerColumns = storedColumnsOf(Task, 't', new Set([...LOCAL_FIELDS, ...FURTHER_FIELDS]));

/** The tasks with their subtasks at any depth, archived and deleted ones too, in board order. */
export const readWithSubtasks = ({ db }: Context, ids: string[]): Promise<Traveller[]> =>
  db.rows(sql`
    select ${travellerColumns} from tasks t where t.id in (${withDescendants(ids)}) order by t.column_id, t.position`);

const transferColumns = columnsOf(Transfer, 'x');

/** In JSON an instant is text. */
const revived = ({ before, after, ...others }: Transfer): Transfer => ({
  ...others,
  before: revive(before) as LocalValues,
  after: revive(after) as LocalValues,
});

export async function readTransfersOf({ db }: Context, changeId: string): Promise<Transfer[]> {
  const rows = await db.rows<Transfer>(
    sql`select ${transferColumns} from task_transfers x where x.change_id = ${changeId}`,
  );
  return rows.map(revived);
}

/** The task's last move out of a project, if it was ever there. */
export async function loadDeparture(
  ctx: Context,
  taskId: string,
  projectId: string,
): Promise<Transfer | undefined> {
  const [last] = await loadChildren<Transfer>(
    ctx,
    taskId,
    sql`select ${transferColumns} from task_transfers x
      where x.task_id = ${PARENT_ID} and x.source_id = ${projectId} order by x.version desc limit 1`,
  );
  return last && revived(last);
}

/** A task's title as the people of a project know it. Once it has left, they learn of no later one. */
export async function loadTitleIn(
  ctx: Context,
  taskId: string,
  projectId: string,
): Promise<string | undefined> {
  const task = await loadTask(ctx, taskId);
  return (task?.projectId === projectId ? task : await loadDeparture(ctx, taskId, projectId))?.title;
}

/** For the event of a departure, the identifier that the task left behind. It is all that outlives a purge. */
export async function loadIdentifierLeft(
  ctx: Context,
  { type, projectId, before }: Event,
): Promise<string | undefined> {
  if (type !== 'task.transferred_out' || typeof before?.number !== 'number') return undefined;
  return `${found(await loadProject(ctx, projectId)).key}-${before.number}`;
}

/** The tasks that a change made or brought back, such as the next of a repeat that it completed. */
export async function readIdsMadeBy({ db }: Context, changeId: string): Promise<Set<string>> {
  const rows = await db.rows<{ id: string }>(sql`
    select subject_id as id from events where change_id = ${changeId} and type in ('task.created', 'task.restored')`);
  return new Set(rows.map(({ id }) => id));
}

/** Checks no rights. For an event of a transfer, the project at its other end. */
export async function loadOtherProjectId(
  ctx: Context,
  { type, subjectId, changeId, projectId }: Event,
): Promise<string | undefined> {
  if (!type.startsWith('task.transferred_')) return undefined;
  const transfers = await loadChildren<Pick<Transfer, 'changeId' | 'sourceId' | 'targetId'>>(
    ctx,
    subjectId,
    sql`select x.change_id as "changeId", x.source_id as "sourceId", x.target_id as "targetId"
      from task_transfers x where x.task_id = ${PARENT_ID}`,
  );
  const own = transfers.find((each) => each.changeId === changeId);
  return (own?.sourceId === projectId ? own.targetId : own?.sourceId) ?? undefined;
}
