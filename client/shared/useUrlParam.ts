import { computed, type WritableComputedRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';

/** A query parameter as a ref, empty when absent. Setting it replaces the history entry. */
export function useUrlParam(name: string): WritableComputedRef<string> {
  const route = useRoute();
  const router = useRouter();
  return computed({
    get: () => [route.query[name]].flat()[0] ?? '',
    set: (value) => void router.replace({ query: { ...route.query, [name]: value || undefined } }),
  });
}
