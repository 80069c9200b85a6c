<script setup lang="ts">
import { ListChecks, X } from '@lucide/vue';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import SearchField from '@/shared/ui/SearchField.vue';
import { partsOf } from '../fields/parts.ts';
import { useFieldsInUse } from '../fields/useFieldsInUse.ts';
import { useSelection } from '../selection/useSelection.ts';
import DeletedLabelsNote from './DeletedLabelsNote.vue';
import FilterPicker from './FilterPicker.vue';
import { useTaskFilter } from './useTaskFilter.ts';

const { projectId } = defineProps<{ projectId: string }>();
const filters = useTaskFilter();
const selection = useSelection();
const isInUse = useFieldsInUse();
</script>

<template>
  <div class="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b px-3 py-2 lg:ps-5">
    <SearchField
      v-model="filters.search"
      class="min-w-32 flex-1 @xl:w-36 @xl:flex-none @3xl:w-52"
      :label="$t('filters.search')"
    />
    <div class="order-last flex w-full min-w-0 @xl:order-none @xl:w-auto @xl:flex-1">
      <div class="flex gap-0.5 overflow-x-auto mask-r-from-[calc(100%-1rem)] pe-3">
        <FilterPicker
          v-for="[name, filter] in partsOf('filter')"
          :key="name"
          :filter="filter"
          :project-id="projectId"
          :offered="isInUse(name)"
        />
      </div>
      <IconButton v-if="filters.isActive" :icon="X" :label="$t('filters.clear')" @click="filters.clear" />
    </div>
    <ExtensionPoint name="filter.actions" :project-id="projectId" />
    <slot />
    <IconButton
      v-if="selection.canSelect"
      class="pointer-fine:hidden"
      :icon="ListChecks"
      :label="$t('selection.start')"
      :aria-pressed="selection.isActive"
      @click="selection.isActive ? selection.clear() : selection.start()"
    />
    <DeletedLabelsNote />
  </div>
</template>
