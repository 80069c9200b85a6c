<script setup lang="ts">
import { omit, sortBy } from 'es-toolkit';
import { useRoute, useRouter } from 'vue-router';

/** A tab for each route that has `meta.tab` and a path under `under`. */
const { under } = defineProps<{ under: string; label: string }>();
const route = useRoute();
const tabs = sortBy(
  useRouter()
    .getRoutes()
    .flatMap(({ name, path, meta }) => (meta.tab && path.startsWith(under) ? { name, ...meta.tab } : [])),
  ['order'],
);
</script>

<template>
  <nav class="flex gap-0.5" :aria-label="label">
    <RouterLink
      v-for="tab in tabs"
      :key="tab.label"
      :to="{ name: tab.name, query: omit(route.query, ['task']) }"
      class="button h-7 text-muted hover:text-ink aria-[current=page]:bg-active aria-[current=page]:text-ink pointer-coarse:h-9"
    >
      <component :is="tab.icon" class="size-3.5 @max-3xl:hidden" />
      {{ $t(tab.label) }}
    </RouterLink>
  </nav>
</template>
