import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { TaskFields } from '../changes.ts';

/** The dialog for a new task in the project on show. */
export const useComposer = defineStore('composer', () => {
  /** What the dialog starts with, while it is open. */
  const preset = shallowRef<Partial<TaskFields>>();
  return {
    preset,
    open: (fields: Partial<TaskFields> = {}): unknown => (preset.value = fields),
    close: (): unknown => (preset.value = undefined),
  };
});
