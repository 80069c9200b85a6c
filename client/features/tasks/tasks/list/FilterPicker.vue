<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { xor } from 'es-toolkit';
import { computed } from 'vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { valuesIn } from '../fields/params.ts';
import type { FieldFilter } from '../fields/taskField.ts';

/** Picking what is selected takes it away again. One that is not `offered` shows only while the URL sets it. */
const { filter, projectId } = defineProps<{ filter: FieldFilter; projectId?: string; offered: boolean }>();
const param = useUrlParam(filter.param);
const options = computed(filter.useOptions(projectId, () => param.value));

const selected = computed(() =>
  options.value.flatMap(({ value, alias = value }) => (valuesIn(param.value, [value, alias]) ? value : [])),
);

function toggle(value: string): void {
  const kept = filter.multiple ? selected.value : selected.value.filter((each) => each === value);
  param.value = xor(kept, [value]).join(',').toLowerCase();
}
</script>

<template>
  <AppPicker
    v-if="offered ? options.length > 0 : selected.length > 0"
    v-slot="{ summary }"
    class="max-w-56 shrink-0 gap-1"
    :class="selected.length > 0 ? 'bg-accent-soft font-medium text-accent' : 'text-muted'"
    :label="$t(filter.label)"
    :options="options"
    :selected="selected"
    :multiple="filter.multiple"
    :searchable="filter.searchable"
    @pick="toggle"
  >
    <span dir="auto" class="truncate">{{ summary || $t(filter.label) }}</span>
    <ChevronDown class="size-3.5" />
  </AppPicker>
</template>
