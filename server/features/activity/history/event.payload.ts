import { pick } from 'es-toolkit';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import { type Event, loadProject } from '#features/projects/projects';
import { EVENT_FIELDS, loadTask, type Task } from '#features/tasks/tasks';
import { eventColumns } from './event.queries.ts';

/** An event as plugins and webhooks get it, once it has been through JSON. */
export type EventPayload = Event & {
  task: (Pick<Task, (typeof EVENT_FIELDS)[number]> & { identifier: string }) | null;
};

const loadEvent = defineLoader<Omit<EventPayload, 'task'>>(
  (ids) => sql`select ${eventColumns} from events e where e.id = any(${ids})`,
);

/** Checks no rights. The task is as it is now. Undefined once the project has been purged. */
export async function loadEventPayload(ctx: Context, eventId: string): Promise<EventPayload | undefined> {
  const event = await loadEvent(ctx, eventId);
  if (!event) return undefined;
  const task = event.taskId ? await loadTask(ctx, event.taskId) : undefined;
  if (task?.projectId !== event.projectId) return { ...event, task: null };
  const project = await loadProject(ctx, task.projectId);
  return { ...event, task: { ...pick(task, EVENT_FIELDS), identifier: `${project?.key}-${task.number}` } };
}
