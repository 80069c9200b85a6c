import { partition } from 'es-toolkit';
import { z } from 'zod';
import { heirOf } from '#common/columns';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensureVersion } from '#platform/edits/version';
import { ensure, found, invalid, notFound } from '#platform/errors';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { clearable, parse, uuid } from '#platform/validation';
import {
  type ChangedColumn,
  type Column,
  columnsIn,
  ensureMayArrange,
  loadColumn,
} from '#features/projects/columns';
import { changeInSteps, loadStanding, type ProjectChange, projectPolicy } from '#features/projects/projects';
import {
  alsoEdit,
  broughtUpToDate,
  type ChangedTask,
  changeTask,
  changeTasksOf,
  clashingFields,
  columnFor,
  editTask,
  ensureMayUpdate,
  ensureNoClash,
  loadTask,
  placedIn,
  positionAfter,
  positionsAt,
} from '#features/tasks/tasks';

export const taskMoveInput = z.object({
  columnId: uuid,
  afterId: clearable(uuid).describe('The task to follow. None: to the top.'),
});

const moveOrigin = z.object({ fromColumnId: clearable(uuid) });

export const columnDeleteInput = z.object({
  moveToId: clearable(uuid).describe('Where its tasks go. By default, the first other column of its kind.'),
});

export async function getColumn(ctx: Context, id: string): Promise<Column> {
  const column = found(await loadColumn(ctx, id));
  ensure(!column.trashedAt && projectPolicy.canRead(await loadStanding(ctx, column.projectId)), notFound);
  return column;
}

export async function countTasks(ctx: Context, columnId: string): Promise<number> {
  const statement = sql`select sum(count) as total from task_counts where column_id = ${PARENT_ID} and not archived`;
  const [row] = await loadChildren<{ total: number }>(ctx, columnId, statement);
  return row?.total ?? 0;
}

/** Places by a neighbour, not an index, so that tasks which a filter hides keep their order. */
export function moveTask(
  ctx: Context,
  id: string,
  input: z.input<typeof taskMoveInput>,
  origin: z.input<typeof moveOrigin> & { ifVersion?: number | null },
  edit?: Parameters<typeof alsoEdit>[2],
): Promise<ChangedTask> {
  const { columnId, ...sent } = parse(taskMoveInput, input);
  const { fromColumnId } = parse(moveOrigin, origin);
  // The task would pass through another column, where a repeat could count as completed.
  for (const field of ['status', 'columnId'] as const)
    ensure(edit?.input[field] === undefined, () =>
      invalid({ [field]: 'is set by the move, so cannot be in its input' }),
    );
  return changeTask(ctx, id, async (change, task) => {
    ensureMayUpdate(change);
    ensureVersion(task, origin.ifVersion);
    const seen = fromColumnId ? { columnId: fromColumnId } : undefined;
    const late = await broughtUpToDate(change, task, { columnId }, seen);
    ensureNoClash(clashingFields(task, late.edit, late.seen));
    if (edit) await alsoEdit(change, task, edit);
    const column = await columnFor(change, late.edit);
    // The neighbour was chosen in the column that was sent.
    const afterId = column.id === columnId ? sent.afterId : undefined;
    const neighbour = afterId ? await loadTask(change.ctx, afterId) : undefined;
    const fits = !afterId || (neighbour?.columnId === column.id && neighbour.id !== task.id);
    ensure(fits, () => invalid({ afterId: 'is not another task of that column' }));
    editTask(
      change,
      'task.moved',
      task,
      placedIn(column, await positionAfter(change, task, column, neighbour?.position)),
    );
  });
}

/** Its tasks, archived ones too, go to the bottom of another column in their order. */
export async function deleteColumn(
  ctx: Context,
  id: string,
  input: z.input<typeof columnDeleteInput>,
): Promise<ChangedColumn> {
  const { moveToId } = parse(columnDeleteInput, input);
  const { id: columnId, projectId } = found(await loadColumn(ctx, id));
  return changeInSteps(ctx, [projectId], async (steps) => {
    const { column, target } = await steps.step(projectId, (change) =>
      closeColumn(change, columnId, moveToId),
    );
    await changeTasksOf(steps, column, async (change, task) => {
      const [position] = await positionsAt(change, target, 'bottom', 1);
      editTask(change, 'task.moved', task, placedIn(target, found(position)));
    });
    // Its event comes last, so that an undo brings the column back before its tasks.
    await steps.step(projectId, ({ record }) =>
      record.record('column.deleted', column, { trashedAt: null }, { trashedAt: column.trashedAt }),
    );
    return { column };
  });
}

/** It is closed first, or a repeat that the move completes could put its next task there. */
async function closeColumn(
  change: ProjectChange,
  id: string,
  moveToId: string | null | undefined,
): Promise<{ column: Column; target: Column }> {
  ensureMayArrange(change);
  const [[own], others] = partition(await columnsIn(change), (each) => each.id === id);
  const column = found(own);
  const sibling = heirOf(column, others);
  const hasOnlyCancelled = others.some(({ status }) => status === column.status);
  ensure(sibling !== undefined, () =>
    invalid({
      id: hasOnlyCancelled ? 'is the only column for completed tasks' : 'is the only column of its status',
    }),
  );
  const target = moveToId ? others.find((each) => each.id === moveToId) : sibling;
  ensure(target !== undefined, () => invalid({ moveToId: 'is not another column of this project' }));
  column.trashedAt = change.ctx.now;
  return { column, target };
}
