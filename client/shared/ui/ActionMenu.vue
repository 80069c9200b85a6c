<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { computed } from 'vue';
import { type Action, OptionList } from './option.ts';
import PopoverButton from './PopoverButton.vue';

const { actions } = defineProps<{ label: string; actions: Action[] }>();
const options = computed(() =>
  actions.map(({ label, icon }, index) => ({ value: String(index), label, icon })),
);
const checked = computed(() => actions.flatMap((action, index) => (action.checked ? String(index) : [])));

function run(index: string, close: () => void): void {
  close();
  actions[Number(index)]?.run();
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
