import { watch } from 'vue';

/** Resolves as soon as a condition on reactive state holds. */
export async function until(holds: () => boolean): Promise<void> {
  if (!holds()) await new Promise((resolve) => watch(holds, resolve, { flush: 'sync', once: true }));
}
