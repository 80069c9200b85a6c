import { xor } from 'es-toolkit';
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

/** A query parameter that holds names with commas between them. */
export function useUrlList(name: string): { has: (item: string) => boolean; toggle: (item: string) => void } {
  const param = useUrlParam(name);
  const items = computed(() => param.value.split(',').filter(Boolean));
  return {
    has: (item) => items.value.includes(item),
    toggle: (item) => void (param.value = xor(items.value, [item]).join()),
  };
}
