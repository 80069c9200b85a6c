import { createEventHook } from '@vueuse/core';
import { noop } from 'es-toolkit';

export interface LiveEvent {
  type: string;
  projectId: string;
  subjectId: string;
  taskId: string | null;
}

/** The events of the projects on show, one's own too. `on` listens for as long as the calling component lives. */
export const liveEvents = createEventHook<[LiveEvent[]]>();

/** Reads a query again after events that bear on it. A bulk change reads every query again by itself. */
export function refetchOnEvents(
  query: { query: { value?: { refetch(): Promise<unknown> } | null } },
  bearsOnIt: (event: LiveEvent) => boolean,
): void {
  liveEvents.on((events) => {
    if (events.some(bearsOnIt)) query.query.value?.refetch().catch(noop);
  });
}
