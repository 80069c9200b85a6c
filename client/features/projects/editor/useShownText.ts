import { computed, type Ref, watch, type WritableComputedRef } from 'vue';
import { asShown, asStored } from './text.ts';

/** The stored text as a field edits it. Taking back every edit gives back every byte. */
export function useShownText(stored: Ref<string>): WritableComputedRef<string> {
  let [original, written] = [stored.value, stored.value];
  watch(stored, (text) => {
    if (text !== written) original = written = text;
  });
  return computed({
    get: () => asShown(stored.value),
    set(edited) {
      written = edited === asShown(original) ? original : asStored(edited, written);
      stored.value = written;
    },
  });
}
