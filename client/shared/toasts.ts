import { defineStore } from 'pinia';
import { ref } from 'vue';
import { summaryOf } from './api/failure.ts';
import { t } from './i18n.ts';

export interface Toast {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): unknown };
}

const MAX_SHOWN = 3;

export const useToasts = defineStore('toasts', () => {
  const shown = ref<(Toast & { id: number })[]>([]);
  let lastId = 0;

  /** Returns the id to dismiss it by. */
  function show(toast: Toast): number {
    shown.value = [...shown.value, { ...toast, id: ++lastId }].slice(-MAX_SHOWN);
    return lastId;
  }

  function dismiss(id: number): void {
    shown.value = shown.value.filter((toast) => toast.id !== id);
  }

  return { shown, show, dismiss };
});

/** A `catch` handler for a change that has no field to show its error beside. */
export function reportUnsaved(error: unknown): void {
  useToasts().show({ text: t('errors.notSaved', { reason: summaryOf(error) }), isError: true });
}
