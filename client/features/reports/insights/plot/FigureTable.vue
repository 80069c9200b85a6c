<script setup lang="ts">
import { formatCount } from '../numbers.ts';
import type { Figures } from './plot.ts';

defineProps<{ figures: Figures; caption: string }>();
</script>

<template>
  <table class="w-full text-end text-xs tabular-nums" :aria-label="caption">
    <thead class="sticky top-0 bg-surface text-muted">
      <tr class="*:py-1.5 *:font-medium">
        <th scope="col" class="text-start">{{ figures.dimension }}</th>
        <th v-for="{ name } in figures.series" :key="name" scope="col" class="text-end">{{ name }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(label, index) in figures.labels" :key="index" class="border-t *:py-1.5">
        <th scope="row" class="text-start font-normal">
          <bdi>{{ label }}</bdi>
        </th>
        <td v-for="{ name, values } in figures.series" :key="name">{{ formatCount(values[index] ?? 0) }}</td>
      </tr>
    </tbody>
  </table>
</template>
