<script setup lang="ts">
import { useTextareaAutosize } from '@vueuse/core';
import { useTemplateRef } from 'vue';

const text = defineModel<string>({ required: true });
const element = useTemplateRef('element');
useTextareaAutosize({ element, input: text });
defineExpose({ element });
</script>

<template>
  <textarea
    ref="element"
    v-model="text"
    dir="auto"
    rows="1"
    class="block w-full resize-none overflow-hidden"
  />
</template>
