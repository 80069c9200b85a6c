<script setup lang="ts">
import { ChevronDown, Ellipsis } from '@lucide/vue';
import { omit, partition, sortBy } from 'es-toolkit';
import { computed, h, useTemplateRef, watch } from 'vue';
import { type RouteLocationRaw, useRoute, useRouter } from 'vue-router';
import { useCommands } from '../commands.ts';
import { t } from '../i18n.ts';
import ActionMenu from './ActionMenu.vue';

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

const [inMenu, inFront] = partition(tabs, (tab) => tab.inMenu === true);
const current = computed(() => inMenu.find(({ name }) => name === route.name));
const menu = computed(() =>
  inMenu.map((tab) => ({
    label: t(tab.label),
    icon: () => h(tab.icon),
    checked: tab === current.value,
    run: () => router.push(linkTo(tab)),
  })),
);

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
  <nav
    ref="nav"
    class="-m-0.5 flex min-w-0 [scrollbar-width:none] gap-0.5 overflow-x-auto p-0.5 ps-1.5"
    :aria-label="label"
  >
    <!-- Beside a menu there are tools too, so on a phone only the current tab has words. -->
    <RouterLink
      v-for="tab in inFront"
      :key="tab.label"
      :to="linkTo(tab)"
      class="button group h-7 text-muted hover:text-ink aria-[current=page]:bg-active aria-[current=page]:text-ink pointer-coarse:h-9"
      :class="{ '@max-md:min-w-8 @max-md:px-2 @max-md:aria-[current=page]:shrink': menu.length > 0 }"
    >
      <component
        :is="tab.icon"
        class="size-3.5"
        :class="
          menu.length > 0
            ? '@max-md:size-4 @max-md:group-aria-[current=page]:hidden @md:@max-3xl:hidden'
            : '@max-3xl:hidden'
        "
      />
      <span class="truncate" :class="{ '@max-md:not-group-aria-[current=page]:sr-only': menu.length > 0 }">{{
        $t(tab.label)
      }}</span>
    </RouterLink>
    <ActionMenu
      v-if="menu.length > 0"
      class="h-7 pointer-coarse:h-9"
      :class="current ? 'bg-active' : 'px-2 text-muted hover:text-ink'"
      :label="
        current
          ? $t('common.labelled', { label: $t('shell.morePages'), value: $t(current.label) })
          : $t('shell.morePages')
      "
      :actions="menu"
    >
      <template v-if="current">{{ $t(current.label) }}<ChevronDown class="size-3.5 text-muted" /></template>
      <Ellipsis v-else />
    </ActionMenu>
  </nav>
</template>
