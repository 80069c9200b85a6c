import { createEventHook } from '@vueuse/core';

/** The dialog has put a task in the outbox: the first, if it made several. */
export const taskWritten = createEventHook<{ id: string; description: string }>();
