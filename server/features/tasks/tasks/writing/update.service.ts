import { difference, union, xor } from 'es-toolkit';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { mergeEdit } from '#platform/edits/merge';
import { ensureVersion } from '#platform/edits/version';
import { ensure, found, notFound } from '#platform/errors';
import { parse } from '#platform/validation';
import type { ProjectChange } from '#features/projects/projects';
import type { Task } from '../task.entity.ts';
import {
  seenInput,
  seenTasksInput,
  type TaskEdit,
  taskIds,
  taskSentInput,
  taskTextInput,
  taskUpdateInput,
} from '../task.inputs.ts';
import { taskPolicy } from '../task.policy.ts';
import { type ChangedTask, type ChangedTasks, changeTask, changeTasks } from './change-tasks.ts';
import { ensureDetailsFit } from './checks.ts';
import { broughtUpToDate, clashingFields, ensureNoClash } from './clashes.ts';
import { withoutEchoes } from './echo.ts';
import { placedIn } from './invariants.ts';
import { columnFor, positionsAt } from './placement.ts';
import { editTask } from './task.changes.ts';

type Input = z.input<typeof taskUpdateInput>;

interface Origin {
  base?: z.input<typeof taskTextInput> | null;
  seen?: Input | null;
  ifVersion?: number | null;
  readAtVersion?: number | null;
}

export function updateTask(ctx: Context, id: string, input: Input, origin: Origin): Promise<ChangedTask> {
  const [sent, texts] = [parse(taskSentInput, input), parse(taskTextInput, origin.base ?? {})];
  const { seen } = parse(seenInput, origin);
  return changeTask(ctx, id, async (change, task) => {
    ensureMayUpdate(change);
    ensureVersion(task, origin.ifVersion);
    const late = await broughtUpToDate(change, task, sent, seen);
    ensureNoClash(clashingFields(task, late.edit, late.seen));
    const edit = await withoutEchoes(change.ctx, task, late.edit, origin.readAtVersion);
    // Checked once merged, as two edits that each fit may not fit together.
    return apply(change, task, parse(taskUpdateInput, mergeEdit(task, edit, texts)));
  });
}

export function updateTasks(
  ctx: Context,
  ids: string[],
  input: Input,
  seen?: { id: string; values: Input }[] | null,
): Promise<ChangedTasks> {
  const fields = parse(taskUpdateInput, input);
  const left = new Set(parse(taskIds, { ids }).ids);
  const seenOf = new Map(parse(seenTasksInput, { seen }).seen?.map(({ id, values }) => [id, values]));
  const clashes: string[] = [];

  async function edit(change: ProjectChange, task: Task): Promise<void> {
    ensureMayUpdate(change);
    const late = await broughtUpToDate(change, task, fields, seenOf.get(task.id));
    clashes.push(...clashingFields(task, late.edit, late.seen).map((name) => `${task.id}.${name}`));
    // The refusal waits for the last task, to name all that clash.
    if (left.delete(task.id) && left.size === 0) ensureNoClash(clashes);
    if (clashes.length === 0) await apply(change, task, late.edit);
  }
  return changeTasks(ctx, [...left], edit, fields.description?.length);
}

/** Edits a task inside another change to it, so that one undo takes back both. The caller has checked the rights. */
export async function alsoEdit(
  change: ProjectChange,
  task: Task,
  edit: { input: Input; seen?: Input | null },
): Promise<void> {
  const late = await broughtUpToDate(
    change,
    task,
    parse(taskUpdateInput, edit.input),
    parse(seenInput, edit).seen,
  );
  ensureNoClash(clashingFields(task, late.edit, late.seen));
  await apply(change, task, late.edit);
}

export function deleteTask(ctx: Context, id: string, ifVersion?: number | null): Promise<ChangedTask> {
  return changeTask(ctx, id, (change, task) => trash(change, task, ifVersion));
}

export function deleteTasks(ctx: Context, ids: string[]): Promise<ChangedTasks> {
  return changeTasks(ctx, parse(taskIds, { ids }).ids, trash);
}

export function ensureMayUpdate({ standing }: ProjectChange): void {
  ensure(taskPolicy.canRead(standing), notFound);
  ensure(taskPolicy.canUpdate(standing));
}

async function apply(change: ProjectChange, task: Task, edit: TaskEdit): Promise<void> {
  const newAssigneeId = edit.assigneeId === task.assigneeId ? undefined : edit.assigneeId;
  await ensureDetailsFit(change, { dueDate: task.dueDate, ...edit, assigneeId: newAssigneeId });
  const { status, columnId, labelIds, addLabelIds, removeLabelIds, ...fields } = edit;
  const labels = difference(
    union(labelIds === undefined ? task.labelIds : (labelIds ?? []), addLabelIds ?? []),
    removeLabelIds ?? [],
  );
  const column =
    columnId || (status && status !== task.status)
      ? await columnFor(change, { columnId, status })
      : undefined;
  const isMoved = column && column.id !== task.columnId;
  const place = isMoved && placedIn(column, found((await positionsAt(change, column, 'top', 1))[0]));
  if (fields.description !== undefined) change.record.authored.add(task.id);
  editTask(change, 'task.updated', task, {
    ...fields,
    ...place,
    ...(xor(labels, task.labelIds).length > 0 && { labelIds: labels }),
  });
}

function trash(change: ProjectChange, task: Task, ifVersion?: number | null): void {
  ensure(taskPolicy.canDelete(change.standing, task, change.ctx.actor.id));
  ensureVersion(task, ifVersion);
  editTask(change, 'task.deleted', task, { trashedAt: change.ctx.now });
}
