<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { xor } from 'es-toolkit';
import { computed } from 'vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import type { Option } from '@/shared/ui/option.ts';

/** Edits one URL parameter. Picking what is selected takes it away again. */
const { options, multiple = false } = defineProps<{ label: string; options: Option[]; multiple?: boolean }>();
const param = defineModel<string>({ required: true });

const selected = computed(() =>
  options.map(({ value }) => value).filter((value) => param.value.split(',').includes(value.toLowerCase())),
);

function toggle(value: string): void {
  const kept = multiple ? selected.value : selected.value.filter((each) => each === value);
  param.value = xor(kept, [value]).join(',').toLowerCase();
}
</script>

<template>
  <AppPicker
    v-slot="{ summary }"
    class="max-w-56 shrink-0 gap-1"
    :class="selected.length > 0 ? 'bg-accent-soft font-medium text-accent' : 'text-muted'"
    :label="label"
    :options="options"
    :selected="selected"
    :multiple="multiple"
    @pick="toggle"
  >
    <span dir="auto" class="truncate">{{ summary || label }}</span>
    <ChevronDown class="size-3.5" />
  </AppPicker>
</template>
