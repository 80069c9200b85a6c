<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { computed } from 'vue';
import { type Action, OptionList } from './option.ts';
import PopoverButton from './PopoverButton.vue';

const { actions } = defineProps<{ label: string; actions: Action[] }>();
const options = computed(() => actions.map(({ label, icon }) => ({ value: label, label, icon })));
const checked = computed(() => actions.filter((action) => action.checked).map(({ label }) => label));

function run(label: string, close: () => void): void {
  close();
  actions.find((action) => action.label === label)?.run();
}
</script>

<template>
  <PopoverButton :label="label" :class="{ 'button-icon': !$slots.default }">
    <slot><Ellipsis /></slot>
    <template #panel="{ close }">
      <OptionList :label="label" :options="options" :selected="checked" @pick="run($event, close)" />
    </template>
  </PopoverButton>
</template>
