<script setup lang="ts">
import { omit, sortBy } from 'es-toolkit';
import { h, useTemplateRef, watch } from 'vue';
import { type RouteLocationRaw, useRoute, useRouter } from 'vue-router';
import { useCommands } from '../commands.ts';
import { t } from '../i18n.ts';

/** A tab for each route that has `meta.tab` and a path under `under`. */
const { under } = defineProps<{ under: string; label: string }>();
const route = useRoute();
const router = useRouter();
const tabs = sortBy(
  router
    .getRoutes()
    .flatMap(({ name, path, meta }) => (meta.tab && path.startsWith(under) ? { name, ...meta.tab } : [])),
  ['order'],
);
const linkTo = ({ name }: (typeof tabs)[number]): RouteLocationRaw => ({
  name,
  query: omit(route.query, ['task']),
});

// On a narrow screen the tabs scroll sideways.
const nav = useTemplateRef('nav');
watch(
  [nav, () => route.name],
  () =>
    nav.value?.querySelector('[aria-current=page]')?.scrollIntoView({ block: 'nearest', inline: 'center' }),
  { flush: 'post' },
);

useCommands(() =>
  tabs.map((tab, index) => ({
    label: t('shell.goTo', { place: t(tab.label) }),
    icon: () => h(tab.icon),
    keys: [String(index + 1)],
    run: () => router.push(linkTo(tab)),
  })),
);
</script>

<template>
  <nav ref="nav" class="flex gap-0.5" :aria-label="label">
    <RouterLink
      v-for="tab in tabs"
      :key="tab.label"
      :to="linkTo(tab)"
      class="button h-7 text-muted hover:text-ink aria-[current=page]:bg-active aria-[current=page]:text-ink pointer-coarse:h-9"
    >
      <component
        :is="tab.icon"
        class="size-3.5"
        :class="tabs.length > 7 ? '@max-6xl:hidden' : '@max-3xl:hidden'"
      />
      {{ $t(tab.label) }}
    </RouterLink>
  </nav>
</template>
