import { messageOf } from '#platform/errors';
import type { Extension } from '#platform/extension-point';
import { enqueue, type Job } from '#platform/jobs/job';
import { type EventPayload, loadEventPayload } from '#features/activity/history';
import { followUps } from '#features/projects/projects';
import type { EventTask, Listener, TaskflowEvent } from './contract.ts';
import { within } from './time-limit.ts';

export interface Subscription {
  types: string[];
  listener: Listener;
}

interface Call {
  eventId: string;
  /** Which of the plugin's listeners for the event's type, so that adding one for another type shifts nothing. */
  position: number;
}

/**
 * Queues a job for each listener and event, inside the event's transaction. The job has the plugin's name,
 * so it waits in the queue while no process has that plugin.
 */
export function deliveryTo(plugin: string, subscriptions: Subscription[]): { job: Job; followUp: Extension } {
  const listenersOf = (type: string): Listener[] =>
    subscriptions
      .filter(({ types }) => types.includes(type) || types.includes('*'))
      .map(({ listener }) => listener);

  const job: Job<Call> = {
    name: `plugin:${plugin}`,
    async run(ctx, { eventId, position }, { number: attempt, isLast }) {
      const payload = await loadEventPayload(ctx, eventId);
      if (!payload) return;
      const log = ctx.log.child({ plugin, eventId, type: payload.type, attempt });
      const listener = listenersOf(payload.type)[position];
      if (!listener) {
        log.warn('event dropped: the plugin no longer has its listener');
        return;
      }
      const event = JSON.parse(JSON.stringify(payload)) as Published;
      try {
        await within(ctx.runtime.settings.PLUGINS_TIMEOUT, (signal) => listener(event, { attempt, signal }));
      } catch (err) {
        log.error(
          { err },
          isLast ? 'listener failed for the last time' : 'listener failed, and will run again',
        );
        // The queue expects an Error, and a plugin may throw anything.
        throw new Error(messageOf(err), { cause: err });
      }
    },
  };

  const followUp = followUps.add(({ ctx }, events) =>
    enqueue(
      ctx,
      job,
      events.flatMap(({ id, type }) => listenersOf(type).map((_, position) => ({ eventId: id, position }))),
    ),
  );
  return { job, followUp };
}

/** Fails to compile when events have a field of a task that the contract does not publish. */
type Published<Task extends Record<keyof NonNullable<EventPayload['task']>, unknown> = EventTask> =
  TaskflowEvent & { task: Task | null };
