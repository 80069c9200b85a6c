<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { clamp } from 'es-toolkit';
import { computed, ref, useTemplateRef } from 'vue';
import { formatCount } from '../numbers.ts';
import { type Figures, type Scales, ticksAround } from './plot.ts';
import SeriesKey from './SeriesKey.vue';

const [HEIGHT, TOP, BOTTOM] = [200, 16, 178];
const CHARACTER_WIDTH = 7;

/** Axes, and a readout under the pointer. The slot draws the marks. Screen readers get the card's table in its place. */
const { figures, low = 0, high } = defineProps<{ figures: Figures; low?: number; high: number }>();
defineSlots<{ default: (scales: Scales) => unknown }>();

const { width } = useElementSize(useTemplateRef('frame'));
const ticks = computed(() => ticksAround(low, high));
const left = computed(() => formatCount(ticks.value.at(-1) ?? 0).length * CHARACTER_WIDTH + 8);

const scales = computed((): Scales => {
  const [min, max] = [Math.min(...ticks.value), Math.max(...ticks.value)];
  const step = Math.max(width.value - left.value, 1) / figures.labels.length;
  return {
    x: (index) => left.value + (index + 0.5) * step,
    y: (value) => BOTTOM - ((value - min) / (max - min)) * (BOTTOM - TOP),
    step,
    top: TOP,
    bottom: BOTTOM,
  };
});

/** As many as fit side by side, and none that would hang over an edge. */
const shownLabels = computed(() => {
  const widest = Math.max(...figures.labels.map(({ length }) => length)) * CHARACTER_WIDTH;
  const every = Math.ceil((widest + 12) / scales.value.step);
  const fitting = figures.labels
    .map((text, index) => ({ text, x: scales.value.x(index), half: (text.length * CHARACTER_WIDTH) / 2 }))
    .filter(({ x, half }) => x >= half && x + half <= width.value + 8);
  return fitting.filter((_, index) => index % every === 0);
});

const pointed = ref<number>();
function point({ clientX, currentTarget }: PointerEvent): void {
  const x = clientX - (currentTarget as Element).getBoundingClientRect().left - left.value;
  pointed.value = clamp(Math.floor(x / scales.value.step), 0, figures.labels.length - 1);
}
/** A finger leaves as it lifts, which is when the readout can first be seen. */
function leave({ pointerType }: PointerEvent): void {
  if (pointerType !== 'touch') pointed.value = undefined;
}
</script>

<template>
  <div
    ref="frame"
    class="relative touch-pan-y text-[11px] select-none"
    :style="{ height: `${HEIGHT}px` }"
    aria-hidden="true"
    dir="ltr"
    @pointerdown="point"
    @pointermove="point"
    @pointerleave="leave"
    @pointercancel="pointed = undefined"
  >
    <svg v-if="width > 0" class="absolute size-full overflow-visible">
      <g v-for="tick in ticks" :key="tick" :transform="`translate(0 ${scales.y(tick)})`">
        <line :x1="left" :x2="width" class="stroke-line" />
        <text :x="left - 8" dy="0.35em" text-anchor="end" class="fill-muted tabular-nums">
          {{ formatCount(tick) }}
        </text>
      </g>
      <text
        v-for="{ text, x } in shownLabels"
        :key="x"
        :x="x"
        :y="HEIGHT - 4"
        text-anchor="middle"
        class="fill-muted"
      >
        {{ text }}
      </text>
      <slot v-bind="scales" />
      <path
        v-if="pointed !== undefined"
        :d="`M${scales.x(pointed)} ${TOP}V${BOTTOM}`"
        class="stroke-ink/40"
      />
    </svg>
    <div
      v-if="pointed !== undefined && pointed < figures.labels.length"
      data-readout
      class="pointer-events-none absolute top-2 w-max space-y-1 rounded-md border bg-raised p-2 text-xs shadow-float"
      :class="scales.x(pointed) > width / 2 ? '-ms-2 -translate-x-full' : 'ms-2'"
      :style="{ left: `${scales.x(pointed)}px` }"
    >
      <p class="font-medium">
        {{ $t('common.labelled', { label: figures.dimension, value: figures.labels[pointed] }) }}
      </p>
      <p v-for="series in figures.series" :key="series.name" class="flex justify-between gap-4">
        <SeriesKey :series="series" /><span class="tabular-nums">{{
          formatCount(series.values[pointed] ?? 0)
        }}</span>
      </p>
    </div>
  </div>
</template>
