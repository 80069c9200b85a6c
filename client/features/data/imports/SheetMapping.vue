<script setup lang="ts">
import { uniq } from 'es-toolkit';
import { computed } from 'vue';
import { type MappingChoice, type SheetReply, MAPPING_CHOICES, SHARED_CHOICES } from '#common/imports';

const { sheet } = defineProps<{ sheet: SheetReply }>();
const remapped = defineModel<Record<string, MappingChoice>>({ required: true });

const columns = computed(() => {
  const mapping = { ...sheet.mapping, ...remapped.value };
  return sheet.headers.map((header, index) => ({
    header,
    reading: mapping[header],
    examples: uniq(sheet.sample_rows.map((row) => row[index]).filter(Boolean)).join(' · '),
  }));
});

function remap(header: string, { target }: Event): void {
  const reading = (target as HTMLSelectElement).value as MappingChoice;
  const displaced = SHARED_CHOICES.includes(reading)
    ? []
    : columns.value.filter((column) => column.reading === reading);
  remapped.value = {
    ...remapped.value,
    ...Object.fromEntries(displaced.map((column) => [column.header, 'extra' as const])),
    [header]: reading,
  };
}
</script>

<template>
  <section>
    <h3 class="font-medium">{{ $t('imports.mapping.title') }}</h3>
    <p class="text-xs text-muted">{{ $t('imports.mapping.hint') }}</p>
    <ul class="mt-2 divide-y rounded-lg border">
      <li
        v-for="{ header, reading, examples } in columns"
        :key="header"
        class="flex items-center gap-3 px-3 py-1.5"
      >
        <div class="min-w-0 flex-1">
          <p class="truncate" :class="reading === 'skip' ? 'text-muted line-through' : 'font-medium'">
            {{ header }}
          </p>
          <p class="truncate text-xs text-muted">{{ examples }}</p>
        </div>
        <select
          class="field w-40 shrink-0 truncate sm:w-56"
          :aria-label="$t('imports.mapping.readAs', { header })"
          :value="reading"
          @change="remap(header, $event)"
        >
          <option v-for="choice in MAPPING_CHOICES" :key="choice" :value="choice">
            {{ $t(`imports.fields.${choice}`) }}
          </option>
        </select>
      </li>
    </ul>
  </section>
</template>
