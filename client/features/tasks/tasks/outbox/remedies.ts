import { chunk, isEqual, mapValues, omit, partition, pick } from 'es-toolkit';
import type { Change, Refusal, Remedies } from '@/shared/outbox/change.ts';
import type { Creation, NewTask, Update } from './kinds.ts';
import { theirValues } from './theirs.ts';
import { describeEdit, labelOf } from './words.ts';

const DATES = ['dueDate', 'startDate', 'recurrence'] as const;

/** A new task without each field that the server may refuse, by the field's name there. */
const WITHOUT: Partial<Record<string, Partial<NewTask>>> = {
  assigneeId: { assignee: null },
  labelIds: { labels: [] },
  parentId: { parent: null },
  columnId: { columnId: undefined },
  status: { columnId: undefined },
};

export const creating: Remedies<Creation['detail']> = {
  // A due date may have passed while the task waited. Only a new task cannot have such a date.
  recover(change, { fields }) {
    if (!Object.values(fields).includes('cannot be in the past')) return undefined;
    const { tasks } = change.detail;
    const undated = tasks.map((task) => ({ ...omit(task, DATES), dueDate: null }));
    const dating = tasks
      .filter(({ dueDate }) => dueDate)
      .map((task) => ({
        kind: 'task.update',
        detail: pick(task, DATES),
        label: change.label,
        text: describeEdit(pick(task, ['dueDate'])),
        taskIds: [task.id],
      }));
    return [{ ...change, detail: { ...change.detail, tasks: undated } }, ...dating];
  },
  insist(change, { fields }) {
    // The server names one field, as `tasks.0.assigneeId`. Other tasks with the same value would be refused in turn.
    const [, index, field = ''] = Object.keys(fields)[0]?.split('.') ?? [];
    const without = WITHOUT[index === undefined ? (Object.keys(fields)[0] ?? '') : field] ?? {};
    const valuesOf = (task?: NewTask): unknown => mapValues(without, (_, name) => task?.[name]);
    const refused = valuesOf(change.detail.tasks[Number(index ?? 0)]);
    const tasks = change.detail.tasks.map((task) =>
      isEqual(valuesOf(task), refused) ? { ...task, ...without } : task,
    );
    return { ...change, detail: { ...change.detail, tasks } };
  },
};

/** One task that is gone must not hold up the rest of a bulk change. Halving finds it. */
function halves({ taskIds }: Change, { code }: Refusal): string[][] | undefined {
  return code === 'NOT_FOUND' && taskIds.length > 1
    ? chunk(taskIds, Math.ceil(taskIds.length / 2))
    : undefined;
}

const partOf = (change: Change, verb: string, taskIds: string[]): Change => ({
  ...change,
  taskIds,
  slot: undefined,
  label: labelOf(verb, taskIds),
});

export const updating: Remedies<Update['detail'], Update['base']> = {
  recover(change, refusal) {
    const named = Object.keys(refusal.fields).map((path) => path.split('.')[0]);
    const parts = halves(change, refusal) ?? partition(change.taskIds, (id) => !named.includes(id));
    return parts.every((ids) => ids.length > 0)
      ? parts.map((ids) => partOf(change, 'updated', ids))
      : undefined;
  },
  theirs: ({ taskIds, detail }) => theirValues(taskIds, detail),
};

export const deleting: Remedies = {
  // A task that is gone already needs no deleting.
  recover: (change, refusal) =>
    refusal.code === 'NOT_FOUND'
      ? (halves(change, refusal) ?? []).map((ids) => partOf(change, 'deleted', ids))
      : undefined,
};
