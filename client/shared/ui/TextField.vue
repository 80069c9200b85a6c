<script setup lang="ts">
import { useId } from 'vue';
import FieldError from './FieldError.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; error?: string; hint?: string }>();
const text = defineModel<string>({ required: true });
const id = useId();
</script>

<template>
  <div>
    <label :for="id" class="mb-1.5 block font-medium">{{ label }}</label>
    <input
      :id="id"
      v-model="text"
      dir="auto"
      v-bind="$attrs"
      class="field"
      :aria-invalid="Boolean(error)"
      :aria-describedby="`${id}-note`"
    />
    <div :id="`${id}-note`">
      <FieldError v-if="error" :message="error" />
      <p v-else-if="hint" class="mt-1 text-xs text-muted">{{ hint }}</p>
    </div>
  </div>
</template>
