<script setup lang="ts">
import { ListChecks, ListFilter, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { useLayout } from '@/shared/layout.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import SearchField from '@/shared/ui/SearchField.vue';
import { type FieldFilters, partsOf } from '../fields/parts.ts';
import { useFieldsInUse } from '../fields/useFieldsInUse.ts';
import { useSelection } from '../selection/useSelection.ts';
import DroppedFilters from './DroppedFilters.vue';
import FilterPicker from './FilterPicker.vue';
import { useTaskFilter } from './useTaskFilter.ts';

/** On a phone it folds away, and its `tools` join the page's header. One that is `inline` stays as it is. */
defineOptions({ inheritAttrs: false });
const { inline, pickers = partsOf('filter') } = defineProps<{
  projectId?: string;
  inline?: boolean;
  pickers?: FieldFilters;
  searchLabel?: string;
}>();
const [filters, selection, layout, isInUse] = [
  useTaskFilter(pickers),
  useSelection(),
  useLayout(),
  useFieldsInUse(),
];
const folds = computed(() => layout.isPhone && !inline);
const isOpen = ref(false);
</script>

<template>
  <div
    v-show="!folds || isOpen"
    v-bind="$attrs"
    class="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b px-3 py-2 lg:ps-5"
  >
    <SearchField
      v-model="filters.search"
      class="min-w-32 flex-1 @xl:w-36 @xl:flex-none @3xl:w-52"
      :label="searchLabel ?? $t('filters.search')"
    />
    <div class="order-last flex w-full min-w-0 @xl:order-none @xl:w-auto @xl:flex-1">
      <div class="flex gap-0.5 overflow-x-auto mask-r-from-[calc(100%-1rem)] pe-3">
        <FilterPicker
          v-for="[name, filter] in pickers"
          :key="name"
          :filter="filter"
          :project-id="projectId"
          :offered="isInUse(name)"
        />
      </div>
      <IconButton v-if="filters.isActive" :icon="X" :label="$t('filters.clear')" @click="filters.clear" />
    </div>
    <slot />
    <Teleport defer :to="folds ? '#header-tools' : 'body'" :disabled="!folds">
      <div class="flex min-w-0 shrink-0 items-center">
        <IconButton
          v-if="folds"
          :class="{ 'bg-accent-soft! text-accent!': filters.isActive }"
          :icon="ListFilter"
          :label="$t(filters.isActive ? 'filters.toggleActive' : 'filters.toggle')"
          :aria-expanded="isOpen"
          @click="isOpen = !isOpen"
        />
        <ExtensionPoint v-if="projectId" name="filter.actions" :project-id="projectId" />
        <slot name="tools" />
      </div>
    </Teleport>
    <IconButton
      v-if="selection.canSelect"
      class="pointer-fine:hidden"
      :icon="ListChecks"
      :label="$t('selection.start')"
      :aria-pressed="selection.isActive"
      @click="selection.isActive ? selection.clear() : selection.start()"
    />
  </div>
  <DroppedFilters />
</template>
