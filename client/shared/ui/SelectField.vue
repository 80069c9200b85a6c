<script setup lang="ts" generic="Value extends string">
import { ChevronDown } from '@lucide/vue';

/** The browser's own select, with the arrow of the app's pickers. */
defineOptions({ inheritAttrs: false });
const value = defineModel<Value>({ required: true });
</script>

<template>
  <span class="relative flex min-w-0 flex-1 items-center">
    <select v-model="value" class="field appearance-none truncate pe-8" v-bind="$attrs">
      <slot />
    </select>
    <ChevronDown class="pointer-events-none absolute end-2.5 text-muted" />
  </span>
</template>
