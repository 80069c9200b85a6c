import { setImmediate as nextTurn } from 'node:timers/promises';
import { chunk, groupBy } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import type { Column } from '#features/projects/columns';
import { positionsAt } from '#features/tasks/tasks';
import type { ImportedTask } from '../reading/shape.ts';
import type { Plan } from './plan.ts';

/** How many tasks are worked on before other requests get a turn. */
const TURN_TASKS = 2000;

export interface PlacedTask {
  task: ImportedTask;
  id: string;
  number: number;
  column: Column;
  position: string;
}

/** By their keys in the file. */
export type PlacedTasks = Map<string, PlacedTask>;

/** Gives each task an id, a number and a place at the bottom of its column. Only a new project keeps the file's numbers. */
export async function placeTasks(
  ctx: Context,
  { source, target, columnOf }: Plan,
  numberBefore: number,
): Promise<{ placed: PlacedTasks; lastNumber: number }> {
  let lastNumber = numberBefore;
  const placed: PlacedTasks = new Map();

  // Ids ascend, and so order the tasks that were made at one instant.
  const oldestFirst = source.tasks.toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0));
  for (const tasks of chunk(oldestFirst, TURN_TASKS)) {
    for (const task of tasks) {
      lastNumber = (target.isNew ? task.number : undefined) ?? lastNumber + 1;
      placed.set(task.key, { task, id: newId(), number: lastNumber, column: columnOf(task), position: '' });
    }
    await nextTurn();
  }

  for (const tasks of chunk(source.tasks, TURN_TASKS)) {
    const inOrder = tasks.map(({ key }) => found(placed.get(key)));
    for (const stack of Object.values(groupBy(inOrder, ({ column }) => column.id))) {
      const positions = await positionsAt({ ctx }, found(stack[0]).column, 'bottom', stack.length);
      for (const [index, each] of stack.entries()) each.position = found(positions[index]);
    }
    await nextTurn();
  }
  return { placed, lastNumber };
}

/** The order in which the tasks can be inserted, a batch at a time. */
export function* parentsFirst(placed: PlacedTasks): Generator<PlacedTask> {
  const met = new Set<PlacedTask>();
  for (const start of placed.values()) {
    const line: PlacedTask[] = [];
    for (
      let each: PlacedTask | undefined = start;
      each && !met.has(each);
      each = relative(placed, each.task.parentKey)
    ) {
      met.add(each);
      line.push(each);
    }
    yield* line.reverse();
  }
}

export const relative = (placed: PlacedTasks, key: string | undefined): PlacedTask | undefined =>
  key === undefined ? undefined : placed.get(key);
