<script setup lang="ts">
import { formatDay } from '@/shared/dates.ts';

const READINGS = { dmy: '2027-04-03', mdy: '2027-03-04' };
const order = defineModel<keyof typeof READINGS>();
</script>

<template>
  <fieldset>
    <legend class="font-medium">{{ $t('imports.dates.question') }}</legend>
    <p class="text-xs text-muted">{{ $t('imports.dates.hint') }}</p>
    <div class="mt-2 grid gap-2 sm:grid-cols-2">
      <label
        v-for="(day, choice) in READINGS"
        :key="choice"
        class="flex cursor-pointer items-center gap-3 rounded-lg border px-3 py-2 hover:bg-hover has-checked:border-accent"
      >
        <input
          v-model="order"
          type="radio"
          name="date-order"
          class="size-4 accent-accent-fill"
          :value="choice"
        />
        <span>
          <span class="block font-medium">{{ $t(`imports.dates.${choice}`) }}</span>
          <span class="text-xs text-muted">{{
            $t('imports.dates.example', { day: formatDay(day, { dateStyle: 'long' }) })
          }}</span>
        </span>
      </label>
    </div>
  </fieldset>
</template>
