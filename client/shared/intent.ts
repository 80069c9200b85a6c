import { shallowRef, watchPostEffect } from 'vue';

/** What a command wants done on the page that it has led to. The part that does it may still be loading. */
export const intent = shallowRef<string>();

/** Runs once for each such wish, as soon as the calling component is on the page. */
export function onIntent(name: string, run: () => unknown): void {
  watchPostEffect(() => {
    if (intent.value !== name) return;
    intent.value = undefined;
    run();
  });
}
