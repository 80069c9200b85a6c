import { useStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { watchEffect } from 'vue';

export type Theme = 'system' | 'light' | 'dark';

export const useTheme = defineStore('theme', () => {
  const choice = useStorage<Theme>('taskflow.theme', 'system');
  watchEffect(() => (document.documentElement.dataset.theme = choice.value));
  return { choice };
});
