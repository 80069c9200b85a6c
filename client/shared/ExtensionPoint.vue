<script setup lang="ts">
import { inject } from 'vue';
import { type ExtensionName, EXTENSIONS } from './feature.ts';

defineOptions({ inheritAttrs: false });
const { name } = defineProps<{ name: ExtensionName }>();
const components = inject(EXTENSIONS, []).flatMap((extensions) => extensions[name] ?? []);
</script>

<template>
  <component :is="component" v-for="(component, index) in components" :key="index" v-bind="$attrs" />
</template>
