<script setup lang="ts">
import { Check } from '@lucide/vue';
import { groupBy, partition } from 'es-toolkit';
import {
  ListboxContent,
  ListboxFilter,
  ListboxGroup,
  ListboxGroupLabel,
  ListboxItem,
  ListboxRoot,
} from 'reka-ui';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { fold } from '../text.ts';
import { isShown } from './isShown.ts';
import KeyCaps from './KeyCaps.vue';
import type { Option } from './option.ts';

const {
  options,
  selected = [],
  searchable = false,
} = defineProps<{
  label: string;
  options: Option[];
  selected?: string[];
  searchable?: boolean;
  /** Fills a dialog, not a popover. */
  wide?: boolean;
  placeholder?: string;
}>();
defineEmits<{ pick: [value: string] }>();
const search = defineModel<string>('search', { default: '' });

const root = useTemplateRef<{
  $el: HTMLElement;
  highlightFirstItem(): void;
  highlightItem(value: unknown): void;
}>('root');
const groups = computed(() => {
  const matching = options.filter((option) => isShown(option, search.value));
  return Object.entries(groupBy(matching, ({ heading = '' }) => heading)).map(
    ([heading, grouped]) =>
      [
        heading,
        partition(grouped, ({ label }) => fold(label).startsWith(fold(search.value))).flat(),
      ] as const,
  );
});
const shown = computed(() => groups.value.flatMap(([, grouped]) => grouped));

onMounted(() => {
  const find = (selector: string): HTMLElement | null | undefined =>
    root.value?.$el.querySelector<HTMLElement>(selector);
  (find('input, [aria-selected=true]') ?? find('[role=option]'))?.focus({ preventScroll: true });
});
watch(
  () => shown.value[0]?.value,
  () => root.value?.highlightFirstItem(),
  { flush: 'post' },
);

const highlighted = ref<unknown>();

/** Enter must still pick after the pointer has left, as it does when typing shortens the list beneath it. */
function keepHighlight({ type }: Event): void {
  if (!searchable || type !== 'pointerleave') return;
  const kept = shown.value.find(({ value }) => value === highlighted.value) ?? shown.value[0];
  root.value?.highlightItem(kept?.value);
}
</script>

<template>
  <ListboxRoot
    ref="root"
    :model-value="selected"
    multiple
    highlight-on-hover
    class="flex min-h-0 flex-col"
    :class="{ 'w-72 max-w-full': searchable && !wide, 'min-w-48': !searchable }"
    @highlight="highlighted = $event?.value"
    @leave="keepHighlight"
  >
    <ListboxFilter
      v-if="searchable"
      v-model="search"
      dir="auto"
      maxlength="200"
      class="h-10 shrink-0 border-b px-3 outline-none"
      :class="{ 'h-12': wide }"
      :placeholder="placeholder ?? $t('common.search')"
      :aria-label="$t('common.search')"
    />
    <ListboxContent
      v-show="shown.length > 0"
      class="overflow-y-auto p-1 outline-none"
      :class="wide ? 'max-h-[min(28rem,60dvh)]' : 'max-h-80'"
      :aria-label="label"
    >
      <component :is="heading ? ListboxGroup : 'div'" v-for="[heading, grouped] in groups" :key="heading">
        <ListboxGroupLabel
          v-if="heading"
          :class="{ 'mt-1 border-t': heading !== groups[0]?.[0] }"
          class="sticky -top-1 z-10 -mx-1 bg-raised px-3 pt-2 pb-1 text-xs text-muted"
          >{{ heading }}</ListboxGroupLabel
        >
        <ListboxItem
          v-for="option in grouped"
          :key="option.value"
          :value="option.value"
          class="option"
          :class="{
            'scroll-mt-12': heading,
            'relative mt-2 before:absolute before:-inset-x-1 before:-top-1 before:border-t': option.isSetOff,
          }"
          @select.prevent="$emit('pick', option.value)"
        >
          <component :is="option.icon" v-if="option.icon" />
          <span dir="auto" class="shrink-0 truncate" :class="wide ? 'max-w-[70%]' : 'max-w-56'">{{
            option.label
          }}</span>
          <span class="min-w-0 flex-1 truncate text-xs text-muted"
            ><bdi>{{ option.hint }}</bdi></span
          >
          <KeyCaps v-if="option.keys" :keys="option.keys" class="pointer-coarse:hidden" />
          <Check v-if="selected.includes(option.value)" class="text-muted" />
        </ListboxItem>
      </component>
    </ListboxContent>
    <p v-if="shown.length === 0" class="p-3 text-muted">{{ $t('common.noMatches') }}</p>
  </ListboxRoot>
</template>
