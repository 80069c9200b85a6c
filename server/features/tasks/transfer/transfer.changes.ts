import { chunk, groupBy, pick, sortBy, uniq } from 'es-toolkit';
import { MAX_BULK } from '#common/limits';
import { insertRows } from '#platform/database/insert-rows';
import { ensure, found, notFound } from '#platform/errors';
import { loadProject, type ProjectChange, type Steps } from '#features/projects/projects';
import {
  completionOf,
  ensureMayUpdate,
  LOCAL_FIELDS,
  type LocalValues,
  placedIn,
  positionsAt,
  readPlaces,
  reclaimPosition,
  relocateTasks,
  takeTasks,
} from '#features/tasks/tasks';
import type { Arrival } from './counterparts.ts';
import type { Transfer } from './transfer.entity.ts';
import { loadDeparture, type Traveller } from './transfer.queries.ts';

interface Move {
  task: Traveller;
  arrival: Arrival;
}

/** Call it before anything moves: a task that leaves may be the one that made the caller an editor. */
export async function ensureMayTransfer({ step }: Steps, projectIds: string[]): Promise<void> {
  for (const id of uniq(projectIds)) {
    await step(id, (change) => {
      ensure(!change.project.trashedAt, notFound);
      ensureMayUpdate(change);
    });
  }
}

/** Takes tasks to the target, at a fixed number of statements for each 500. They must include all of their subtasks. */
export async function moveTasks(
  { step }: Steps,
  moves: Move[],
  targetId: string,
  { isUndo = false } = {},
): Promise<void> {
  await step(targetId, ({ project }) => {
    for (const { arrival } of sortBy(moves, [({ task }) => task.projectId, ({ task }) => task.number]))
      arrival.number ??= ++project.lastTaskNumber;
  });
  const batches: Placed[][] = [];
  // The last go first, as each batch goes to the top of its columns.
  for (const batch of chunk(moves, MAX_BULK).reverse()) {
    for (const [sourceId, own] of Object.entries(groupBy(batch, ({ task }) => task.projectId)))
      await step(sourceId, (change) => recordDepartures(change, own));
    batches.push(await step(targetId, (change) => bringIn(change, batch)));
  }
  // Only once all are there: a repeat that arrives as done makes its next task under a parent of any batch.
  for (const placed of batches) {
    await step(targetId, async (change) => {
      await recordArrivals(change, placed);
      await storeTransfers(change, placed, isUndo);
    });
  }
}

function recordDepartures({ project, record }: ProjectChange, moves: Move[]): void {
  for (const { task } of moves) {
    const [before, after] = [
      { projectId: project.id, number: task.number },
      { projectId: null, number: null },
    ];
    record.record('task.transferred_out', task, before, after);
    record.notifyUsers(task.assigneeId, task.creatorId);
  }
}

async function bringIn(change: ProjectChange, moves: Move[]): Promise<Placed[]> {
  const placed = await place(change, moves);
  await relocateTasks(
    change,
    placed.map(({ task, values }) => ({ id: task.id, ...values })),
  );
  return placed;
}

async function storeTransfers(
  { ctx, project }: ProjectChange,
  placed: Placed[],
  isUndo: boolean,
): Promise<void> {
  const transfers = placed.map(async ({ task, values }): Promise<Transfer> => ({
    ...pick(task, ['version', 'number', 'title']),
    taskId: task.id,
    changeId: found(ctx.changeId),
    sourceId: task.projectId,
    targetId: project.id,
    key: found(await loadProject(ctx, task.projectId)).key,
    before: pick(task, LOCAL_FIELDS),
    after: values,
    isUndo,
    createdAt: ctx.now,
  }));
  await insertRows(ctx.db, 'task_transfers', await Promise.all(transfers));
}

interface Placed {
  task: Traveller;
  values: LocalValues;
}

async function place(change: ProjectChange, moves: Move[]): Promise<Placed[]> {
  const wishes: (Move & { columnId: string; position: string })[] = [];
  for (const [columnId, own] of Object.entries(groupBy(moves, ({ arrival }) => arrival.column.id))) {
    const free = await positionsAt(change, found(own[0]).arrival.column, 'top', own.length);
    for (const [index, move] of own.entries())
      wishes.push({ ...move, columnId, position: move.arrival.position ?? found(free[index]) });
  }
  await readPlaces(
    change,
    wishes.map((wish) => pick(wish, ['columnId', 'position'])),
  );

  const placed: Placed[] = [];
  for (const { task, arrival, position } of wishes) {
    const { column, number, completedAt, ...others } = arrival;
    const values = {
      ...others,
      ...placedIn(column, await reclaimPosition(change, task, column, position)),
      number: found(number),
      completedAt: completionOf(column, completedAt ?? task.completedAt ?? change.ctx.now),
    };
    placed.push({ task, values });
  }
  return placed;
}

/**
 * An arrival names nothing of the source. It tells of a change of status, counted from the last that this project knew,
 * so that its charts can follow each task's statuses without a gap.
 */
async function recordArrivals(change: ProjectChange, placed: Placed[]): Promise<void> {
  const { ctx, project, record } = change;
  const departures = await Promise.all(placed.map(({ task }) => loadDeparture(ctx, task.id, project.id)));
  const completed: string[] = [];
  for (const [index, { task, values }] of placed.entries()) {
    const known = departures[index]?.before ?? { ...task, columnId: null };
    const told = known.status === values.status ? [] : (['status', 'columnId', 'completedAt'] as const);
    record.record(
      'task.transferred_in',
      task,
      { projectId: null, number: null, ...pick(known, told) },
      { projectId: project.id, number: values.number, ...pick(values, told) },
    );
    record.notifyUsers(values.assigneeId);
    if (told.length > 0 && values.status === 'done') completed.push(task.id);
  }
  // A repeat that ends up done makes its next task, for which it must be at hand.
  if (completed.length > 0) await takeTasks(change, completed);
}
