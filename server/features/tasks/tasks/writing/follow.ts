// A change learns a task's project before it locks that. While it waits, the task may go to another.
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { loadOutline, type TaskOutline } from '../reading/task.queries.ts';

class MovedAway extends Error {}

/** For the inside of `followingTasks`, once the locks are held and before anything else is checked or written. */
export function ensureStillIn(projectId: string, task: Pick<TaskOutline, 'projectId'>): void {
  if (task.projectId !== projectId) throw new MovedAway();
}

export async function ensureAllStayed(ctx: Context, seen: TaskOutline[]): Promise<void> {
  await Promise.all(
    seen.map(async ({ id, projectId }) => ensureStillIn(projectId, found(await loadOutline(ctx, id)))),
  );
}

/** Starts a change again, from its first read, each time that another has taken one of its tasks away first. */
export async function followingTasks<T>(attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof MovedAway)) throw error;
    }
  }
}
