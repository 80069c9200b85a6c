<script setup lang="ts">
import { useId } from 'vue';
import { COLUMN_PRESETS, type ColumnPreset, PRESET_COLUMNS } from '#common/column-presets';
import { i18n, type Language } from '@/shared/i18n.ts';

const chosen = defineModel<ColumnPreset>({ required: true });
const id = useId();

const namesOf = (preset: ColumnPreset): string =>
  PRESET_COLUMNS[preset].map(({ name }) => name[i18n.global.locale.value as Language]).join(' · ');
</script>

<template>
  <fieldset :aria-describedby="id">
    <legend class="mb-1.5 font-medium">{{ $t('projects.columns') }}</legend>
    <div class="flex flex-wrap gap-x-5">
      <label
        v-for="preset in COLUMN_PRESETS"
        :key="preset"
        class="flex min-h-7 cursor-pointer items-center gap-2 pointer-coarse:min-h-9"
      >
        <input v-model="chosen" type="radio" class="size-4 accent-accent-fill" :name="id" :value="preset" />
        {{ $t(`projects.presets.${preset}`) }}
      </label>
    </div>
    <p :id="id" class="mt-1 text-xs text-muted" aria-live="polite">{{ namesOf(chosen) }}</p>
  </fieldset>
</template>
