<script setup lang="ts">
import { uniq } from 'es-toolkit';
import { computed, ref } from 'vue';
import { formatTypable } from '../region.ts';
import { OptionList } from './option.ts';

/** Offers the usual numbers, and any other from 0 that is typed. `none` names the choice that clears the value. */
const { value, usual, none } = defineProps<{
  label: string;
  value?: number | null;
  usual: number[];
  none: string;
}>();
defineEmits<{ pick: [value: number | null] }>();
const search = ref('');

const options = computed(() => {
  const typed = search.value.trim().replace(',', '.');
  const numbers = /^(\d+\.?\d*|\.\d+)$/.test(typed)
    ? [Number(typed)]
    : typed
      ? []
      : uniq([...usual, value ?? []].flat());
  return [
    ...numbers
      .toSorted((a, b) => a - b)
      .map((number) => ({
        value: String(number),
        label: formatTypable(number),
        isMatch: true,
      })),
    { value: 'null', label: none },
  ];
});
</script>

<template>
  <OptionList
    v-model:search="search"
    searchable
    :label="label"
    :placeholder="$t('common.typeNumber')"
    :options="options"
    :selected="value === undefined ? [] : [String(value)]"
    @pick="$emit('pick', $event === 'null' ? null : Number($event))"
  />
</template>
