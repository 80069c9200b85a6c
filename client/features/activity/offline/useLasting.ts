import { type Ref, ref, watch } from 'vue';

/** What is over within this time was never worth a word. */
const GRACE_MS = 1500;

/** Whether a condition has held for a moment. It starts again when `subject` gives another value. */
export function useLasting(subject: () => unknown): Ref<boolean> {
  const hasLasted = ref(false);
  watch(
    subject,
    (value, _, onChange) => {
      if (!value) return void (hasLasted.value = false);
      const timer = setTimeout(() => (hasLasted.value = true), GRACE_MS);
      onChange(() => clearTimeout(timer));
    },
    { immediate: true },
  );
  return hasLasted;
}
