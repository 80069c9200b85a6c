import { defineStore } from 'pinia';
import { onScopeDispose, shallowRef } from 'vue';
import type { TaskFields } from '../changes.ts';

type Preset = Partial<TaskFields>;

let pageFields: (() => Preset) | undefined;

/** The dialog for a new task. A column or labels that it is opened with are those of the project on show. */
export const useComposer = defineStore('composer', () => {
  /** What the dialog starts with, while it is open. */
  const preset = shallowRef<Preset>();
  return {
    preset,
    open: (fields: Preset = {}): unknown => (preset.value = { ...pageFields?.(), ...fields }),
    close: (): unknown => (preset.value = undefined),
  };
});

/** Gives every new task these fields to start with, for as long as the calling page lives. */
export function presetNewTasks(fields: () => Preset): void {
  pageFields = fields;
  onScopeDispose(() => {
    if (pageFields === fields) pageFields = undefined;
  });
}
