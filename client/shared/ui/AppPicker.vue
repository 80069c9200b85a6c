<script setup lang="ts" generic="Value extends string">
import { computed } from 'vue';
import { t } from '../i18n.ts';
import { type Option, OptionList } from './option.ts';
import PopoverButton from './PopoverButton.vue';

/** A button that shows what is selected, and opens a list to pick from. With `multiple` the list stays open. */
const {
  label,
  options,
  selected,
  multiple = false,
} = defineProps<{
  label: string;
  options: Option<Value>[];
  selected: Value[];
  multiple?: boolean;
  searchable?: boolean;
  iconOnly?: boolean;
}>();
const emit = defineEmits<{ pick: [value: Value] }>();

const current = computed(() => options.filter(({ value }) => selected.includes(value)));
const summary = computed(() => current.value.map((option) => option.label).join(', '));
const fullLabel = computed(() =>
  summary.value ? t('common.labelled', { label, value: summary.value }) : label,
);

function pick(value: string, close: () => void): void {
  if (!multiple) close();
  emit('pick', value as Value);
}
</script>

<template>
  <PopoverButton
    :label="fullLabel"
    :class="iconOnly ? 'button-icon disabled:opacity-100' : 'button-value'"
    :title="iconOnly ? fullLabel : undefined"
  >
    <slot :summary="summary">
      <component :is="current[0].icon" v-if="current[0]?.icon" />
      <span v-if="!iconOnly" dir="auto" class="truncate">{{ summary || label }}</span>
    </slot>
    <template #panel="{ close }">
      <OptionList
        :label="label"
        :options="options"
        :selected="selected"
        :searchable="searchable"
        @pick="pick($event, close)"
      />
    </template>
  </PopoverButton>
</template>
