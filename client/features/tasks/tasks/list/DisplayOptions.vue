<script setup lang="ts">
import { computed, onMounted, useId, useTemplateRef } from 'vue';
import SelectField from '@/shared/ui/SelectField.vue';
import { labelKeyOf, partsOf, SORTINGS } from '../fields/parts.ts';
import { useFieldsInUse } from '../fields/useFieldsInUse.ts';
import { useShownFields } from '../fields/useShownFields.ts';
import { type Layout, UNGROUPED, useDisplay } from './useDisplay.ts';

const { layout } = defineProps<{ layout: Layout }>();
const [display, shown, isInUse] = [useDisplay(layout), useShownFields(), useFieldsInUse()];
const id = useId();

const sortings = computed(() =>
  SORTINGS.filter(({ name, fieldName }) => name === display.sorting.name || isInUse(fieldName)),
);
const properties = computed(() =>
  partsOf('shown')
    .filter(([field]) => isInUse(field))
    .toSorted(([, a], [, b]) => Number(b.byDefault) - Number(a.byDefault))
    .map(([field, { label = labelKeyOf(field) }]) => ({ field, label })),
);

const root = useTemplateRef('root');
onMounted(() => root.value?.querySelector('select')?.focus({ preventScroll: true }));
</script>

<template>
  <div ref="root" class="w-80 max-w-full">
    <div class="grid grid-cols-[auto_1fr] items-center gap-x-4 gap-y-2 p-3">
      <label :for="`${id}group`" class="text-muted">{{ $t(`display.group.${layout}`) }}</label>
      <SelectField
        :id="`${id}group`"
        :model-value="display.grouping?.name ?? UNGROUPED"
        @update:model-value="display.groupBy"
      >
        <option :value="UNGROUPED">{{ $t(`display.ungrouped.${layout}`) }}</option>
        <option v-for="{ name, label } in display.choices" :key="name" :value="name">{{ $t(label) }}</option>
      </SelectField>
      <template v-if="layout === 'list'">
        <label :for="`${id}sort`" class="text-muted">{{ $t('sorting.label') }}</label>
        <SelectField
          :id="`${id}sort`"
          :model-value="display.sorting.name"
          @update:model-value="display.sortBy"
        >
          <option v-for="{ name, label } in sortings" :key="name" :value="name">{{ $t(label) }}</option>
        </SelectField>
        <label class="col-span-2 flex min-h-8 items-center justify-between gap-4 text-muted">
          {{ $t('display.nest') }}
          <input v-model="display.nests" type="checkbox" class="size-4 accent-accent-fill" />
        </label>
      </template>
    </div>
    <div role="group" class="border-t p-3" :aria-labelledby="`${id}shown`">
      <p :id="`${id}shown`" class="section-title mb-2">{{ $t('display.properties') }}</p>
      <div class="flex flex-wrap gap-1.5">
        <button
          v-for="{ field, label } in properties"
          :key="field"
          type="button"
          class="chip cursor-pointer border-dashed aria-pressed:border-solid aria-pressed:bg-active aria-pressed:text-ink pointer-coarse:h-8 pointer-coarse:px-3"
          :aria-pressed="shown.has(field)"
          @click="shown.toggle(field)"
        >
          {{ $t(label) }}
        </button>
      </div>
    </div>
  </div>
</template>
