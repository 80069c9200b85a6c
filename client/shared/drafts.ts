import { attempt, union } from 'es-toolkit';
import { computed, shallowReactive, type WritableComputedRef } from 'vue';
import { useSession } from './session.ts';

const prefix = (): string => `taskflow.draft.${useSession().userId}.`;

/** What has been written since the page loaded, as JSON. It holds even when the browser's storage is full. */
const written = shallowReactive(new Map<string, string | null>());

addEventListener('storage', ({ key, newValue }) => {
  if (key?.startsWith(prefix())) written.set(key, newValue);
});

function write(key: string, json: string | null): void {
  written.set(key, json);
  if (json === null) localStorage.removeItem(key);
  else attempt(() => localStorage.setItem(key, json));
}

/**
 * Unsaved input. It outlives a reload and an expired sign-in. Null when there is none.
 * All who use one key see one value, even after their component is gone, as it often is by the time that a save ends.
 */
export function useDraft<T>(key: string): { draft: WritableComputedRef<T | null>; forget: () => void } {
  const storageKey = prefix() + key;
  const draft = computed<T | null>({
    get() {
      const json = written.has(storageKey) ? written.get(storageKey) : localStorage.getItem(storageKey);
      return attempt(() => JSON.parse(json ?? 'null') as T | null)[1];
    },
    set: (value) => write(storageKey, value === null ? null : JSON.stringify(value)),
  });
  return { draft, forget: () => write(storageKey, null) };
}

/** The keys of the drafts that there are, of those that start so. */
export function draftKeys(start: string): string[] {
  return union(Object.keys(localStorage), [...written.keys()])
    .filter((key) => key.startsWith(prefix() + start) && written.get(key) !== null)
    .map((key) => key.slice(prefix().length))
    .sort();
}

/** For a sign-out, after which the computer may be someone else's. */
export function forgetAllDrafts(): void {
  for (const key of draftKeys('')) write(prefix() + key, null);
}
