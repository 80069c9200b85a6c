<script setup lang="ts">
import { Table2 } from '@lucide/vue';
import { ref, useId } from 'vue';
import IconButton from '@/shared/ui/IconButton.vue';
import FigureTable from './plot/FigureTable.vue';
import type { Figures, Series } from './plot/plot.ts';
import SeriesKey from './plot/SeriesKey.vue';

/** With `figures` it has a table, which a screen reader always finds and a button shows in place of the chart. */
defineProps<{
  title: string;
  summary: string;
  figures?: Figures;
  legend?: Omit<Series, 'values'>[];
  note?: string;
}>();

const heading = useId();
const showsTable = ref(false);
</script>

<template>
  <section class="relative flex flex-col gap-2 rounded-lg border p-4" :aria-labelledby="heading">
    <header class="flex items-start justify-between gap-2">
      <div>
        <h2 :id="heading" class="font-semibold">{{ title }}</h2>
        <p class="text-balance text-muted">{{ summary }}</p>
      </div>
      <IconButton
        v-if="figures"
        class="-me-2 -mt-1.5 aria-pressed:bg-active aria-pressed:text-ink"
        :icon="Table2"
        :label="$t('insights.asTable')"
        :aria-pressed="showsTable"
        @click="showsTable = !showsTable"
      />
    </header>
    <slot v-if="!figures || !showsTable" />
    <div
      v-if="figures"
      :class="showsTable ? 'h-50 overflow-y-auto pe-2' : 'sr-only'"
      :tabindex="showsTable ? 0 : undefined"
    >
      <FigureTable :figures="figures" :caption="title" />
    </div>
    <p v-if="legend" class="mt-auto flex flex-wrap gap-x-4" aria-hidden="true">
      <SeriesKey v-for="series in legend" :key="series.name" :series="series" />
    </p>
    <p v-if="note" class="text-xs text-muted" :class="{ 'mt-auto': !legend }">{{ note }}</p>
  </section>
</template>
