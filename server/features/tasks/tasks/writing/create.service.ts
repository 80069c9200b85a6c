import { z } from 'zod';
import { dayIn, todayOf } from '#platform/calendar';
import type { Context } from '#platform/context';
import { ifTaken } from '#platform/database/unique';
import { ensure, found, idInUse, invalid, notFound } from '#platform/errors';
import { parse } from '#platform/validation';
import { readColumns } from '#features/projects/columns';
import { changeProject, type ProjectChange } from '#features/projects/projects';
import { loadTask } from '../reading/task.queries.ts';
import type { Task } from '../task.entity.ts';
import { bulkOf, type NewTask, taskCreateInput } from '../task.inputs.ts';
import { taskPolicy } from '../task.policy.ts';
import type { ChangedTask, ChangedTasks } from './change-tasks.ts';
import { ensureDetailsFit } from './checks.ts';
import type { Edge } from './placement.ts';
import { addTasks } from './task.changes.ts';

type Input = z.input<typeof taskCreateInput>;

const newTasksInput = z.object({ tasks: bulkOf(taskCreateInput) });

export async function createTask(ctx: Context, projectId: string, input: Input): Promise<ChangedTask> {
  const { tasks, changeId } = await create(
    ctx,
    projectId,
    [parse(taskCreateInput, input)],
    'bottom',
    () => '',
  );
  return { task: found(tasks[0]), changeId };
}

/** All or none, numbered and placed in the order given. */
export function createTasks(
  ctx: Context,
  projectId: string,
  inputs: Input[],
  edge: Edge,
): Promise<ChangedTasks> {
  return create(
    ctx,
    projectId,
    parse(newTasksInput, { tasks: inputs }).tasks,
    edge,
    (index) => `tasks.${index}.`,
  );
}

/** A task whose `id` was made by an earlier request is returned as it is. `pathOf` starts the name of a bad field. */
function create(
  outer: Context,
  projectId: string,
  newTasks: NewTask[],
  edge: Edge,
  pathOf: (index: number) => string,
): Promise<ChangedTasks> {
  const ids = newTasks.flatMap(({ id }) => id ?? []);
  ensure(new Set(ids).size === ids.length, idInUse);

  async function add(change: ProjectChange): Promise<{ tasks: Task[] }> {
    const { ctx, project, standing } = change;
    ensure(taskPolicy.canRead(standing), notFound);
    ensure(taskPolicy.canCreate(standing));

    const repeats = await Promise.all(
      newTasks.map(async (fields, index) => {
        const made = fields.id ? await loadTask(ctx, fields.id) : undefined;
        if (made)
          ensure(
            made.projectId === project.id && made.creatorId === ctx.actor.id && !made.trashedAt,
            idInUse,
          );
        else await ensureValid(change, fields, pathOf(index));
        return made;
      }),
    );
    const added = await addTasks(
      change,
      newTasks.filter((_, index) => !repeats[index]),
      edge,
    );
    for (const { id } of added) change.record.authored.add(id);
    return { tasks: repeats.map((made) => found(made ?? added.shift())) };
  }
  const readAhead = (ctx: Context): Promise<unknown> => readColumns(ctx, projectId);
  return changeProject(outer, projectId, add, { readAhead }).catch(ifTaken(idInUse));
}

async function ensureValid(change: ProjectChange, fields: NewTask, path: string): Promise<void> {
  const [{ ctx }, { dueDate }] = [change, fields];
  // A day is past only once it is over both in UTC and where the person is.
  const isPast = dueDate && dueDate < dayIn('UTC', ctx.now) && dueDate < todayOf(ctx);
  ensure(!isPast, () => invalid({ [`${path}dueDate`]: 'cannot be in the past' }));
  await ensureDetailsFit(change, fields, path);
}
