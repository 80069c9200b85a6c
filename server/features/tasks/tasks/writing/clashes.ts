// An edit can be older than the task that it reaches, as when it was made offline. It then says which values it
// replaces, and is refused where someone has set another since.
import { xor } from 'es-toolkit';
import { CHANGED_BY_OTHERS } from '#common/problems';
import { conflict, ensure } from '#platform/errors';
import { ExtensionPoint } from '#platform/extension-point';
import type { ProjectChange } from '#features/projects/projects';
import type { Task } from '../task.entity.ts';
import type { TaskEdit } from '../task.inputs.ts';
import { outlineIn } from './change-tasks.ts';

interface LateEdit {
  edit: TaskEdit;
  seen: TaskEdit;
}

/** Each brings such an edit up to date with something that can have happened to the task meanwhile. */
export const lateEdits = new ExtensionPoint<
  (change: ProjectChange, task: Task, late: LateEdit) => Promise<LateEdit>
>();

/** An edit without `seen` is taken to be about the task as it is. */
export async function broughtUpToDate(
  change: ProjectChange,
  task: Task,
  edit: TaskEdit,
  seen: TaskEdit | null | undefined,
): Promise<LateEdit> {
  let late = { edit, seen: seen ?? {} };
  if (seen) for (const adapt of lateEdits.in(change.ctx)) late = await adapt(change, task, late);
  return late;
}

const isSame = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) ? xor(a, (b as unknown[] | null) ?? []).length === 0 : a === b;

/** The fields of the edit whose stored value is neither the one that its author saw nor the one that they want. */
export function clashingFields(task: Task, edit: TaskEdit, seen: TaskEdit): string[] {
  const stored: Partial<Record<keyof TaskEdit, unknown>> = task;
  return (Object.keys(seen) as (keyof TaskEdit)[]).filter((field) =>
    [seen[field], edit[field]].every(
      (value) => value !== undefined && field in stored && !isSame(stored[field], value),
    ),
  );
}

/** A parent in the trash reads as none, so to replace it overwrites nobody's choice. */
export const overlookTrashedParent = lateEdits.add(async (change, { parentId }, { edit, seen }) => {
  const differs = parentId !== null && seen.parentId !== undefined && seen.parentId !== parentId;
  const isHidden = differs && (await outlineIn(change, parentId))?.trashedAt;
  return { edit, seen: isHidden ? { ...seen, parentId: undefined } : seen };
});

export function ensureNoClash(fields: string[]): void {
  ensure(fields.length === 0, () =>
    conflict(Object.fromEntries(fields.map((field) => [field, CHANGED_BY_OTHERS]))),
  );
}
