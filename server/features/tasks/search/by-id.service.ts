import { uniq } from 'es-toolkit';
import { z } from 'zod';
import { MAX_PAGE_SIZE } from '#common/limits';
import type { Context } from '#platform/context';
import { parse, uuid } from '#platform/validation';
import { loadStanding } from '#features/projects/projects';
import { loadTask, type Task, taskPolicy } from '#features/tasks/tasks';

const input = z.object({ ids: z.array(uuid).max(MAX_PAGE_SIZE, `must have at most ${MAX_PAGE_SIZE} items`) });

/** Those of them that the caller may see and that are not in the trash, in the order given. */
export async function listTasksById(ctx: Context, ids: string[]): Promise<Task[]> {
  const tasks = await Promise.all(
    uniq(parse(input, { ids }).ids).map(async (id) => {
      const task = await loadTask(ctx, id);
      return task && !task.trashedAt && taskPolicy.canRead(await loadStanding(ctx, task.projectId))
        ? task
        : [];
    }),
  );
  return tasks.flat();
}
