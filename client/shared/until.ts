import { watch } from 'vue';

/** Resolves as soon as a condition on reactive state holds. */
export function until(holds: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    if (holds()) return resolve();
    const stop = watch(holds, () => resolve(stop()), { flush: 'sync' });
  });
}
