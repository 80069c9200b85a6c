// What holds for a task, whether an edit, an undo, a repeat or an import writes it. What only a person's own request
// must meet, such as a due date that is not past, is in checks.ts.
import { parseRule } from '#common/rrule';
import { todayOf } from '#platform/calendar';
import { ensure, invalid } from '#platform/errors';
import type { Column } from '#features/projects/columns';
import { type ProjectChange, reactions } from '#features/projects/projects';
import { occurrenceAfter } from '#features/tasks/recurrence';
import { type OptionalValues, withInitialValues } from '../fields/parts.ts';
import type { Task } from '../task.entity.ts';
import { outlineIn } from './change-tasks.ts';

type Place = Pick<Task, 'columnId' | 'status' | 'position'>;

/** A task has the status of its column, so the two are never written apart. */
export const placedIn = (column: Column, position: string): Place => ({
  columnId: column.id,
  status: column.status,
  position,
});

/** Only a task that is done has a time of completion. */
export const completionOf = <Time>({ status }: Pick<Task, 'status'>, at: Time): Time | null =>
  status === 'done' ? at : null;

/** A new task is in the project of its column, and starts with the initial value of each field that it is not given. */
export const newTaskIn = (
  column: Column,
  position: string,
  given: OptionalValues,
): Place & Pick<Task, 'projectId'> & ReturnType<typeof withInitialValues> => ({
  ...withInitialValues(given),
  ...placedIn(column, position),
  projectId: column.projectId,
});

/** An edit with what follows from it. A due date that moves to before the start date takes that along. */
export function withImpliedFields(task: Task, fields: Partial<Task>, now: Date): Partial<Task> {
  const { status = task.status, startDate = task.startDate, dueDate = task.dueDate } = fields;
  const startsLate =
    Boolean(fields.startDate ?? fields.dueDate) && startDate && dueDate && startDate > dueDate;
  return {
    ...(status !== task.status && { completedAt: completionOf({ status }, now) }),
    ...fields,
    ...(startsLate && { startDate: dueDate }),
  };
}

/**
 * These need more than the task's own row. They run under the project's lock for every event, so no order of edits
 * and undos gets past them. An import leaves no event for each task: it breaks circles while it reads the file.
 */
export const checkInvariants = reactions.add(
  async (change, { type, subjectId, after: { parentId, recurrence } }) => {
    if (!type.startsWith('task.')) return;
    if (typeof parentId === 'string') await ensureTree(change, subjectId, parentId, type === 'task.created');
    if (typeof recurrence === 'string') ensureRuleMatches(change, recurrence);
  },
);

async function ensureTree(
  change: ProjectChange,
  taskId: string,
  parentId: string,
  isNew: boolean,
): Promise<void> {
  let ancestor = await outlineIn(change, parentId);
  // An undo may name a parent that has been purged since.
  ensure(ancestor?.projectId === change.project.id, () =>
    invalid({ parentId: 'is not a task of this project' }),
  );
  // Nothing lies beneath a new task, so it closes no circle.
  if (isNew) return;

  const seen = new Set([taskId]);
  while (ancestor) {
    ensure(!seen.has(ancestor.id), () => invalid({ parentId: 'would make the task a subtask of itself' }));
    seen.add(ancestor.id);
    ancestor = ancestor.parentId ? await outlineIn(change, ancestor.parentId) : undefined;
  }
}

/** Refuses a rule such as the 30th of February. */
function ensureRuleMatches({ ctx }: ProjectChange, recurrence: string): void {
  const today = todayOf(ctx);
  const first = ctx.memo(`first day of ${recurrence}`, () =>
    occurrenceAfter({ ...parseRule(recurrence), INTERVAL: undefined, UNTIL: undefined }, today, today),
  );
  ensure(first !== undefined, () => invalid({ recurrence: 'matches no day' }));
}
