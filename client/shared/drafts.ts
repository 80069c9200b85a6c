import { attempt, union } from 'es-toolkit';
import { computed, shallowReactive, type WritableComputedRef } from 'vue';
import { local } from './device/local.ts';
import { useSession } from './session.ts';

const prefix = (userId = useSession().userId): string => `taskflow.draft.${userId}.`;

/** What has been written since the page loaded, as JSON. It holds even when the browser's storage is full. */
const written = shallowReactive(new Map<string, string | null>());

addEventListener('storage', ({ key, newValue }) => {
  if (key?.startsWith(prefix())) written.set(key, newValue);
});

function write(key: string, json: string | null): void {
  written.set(key, json);
  if (json === null) local?.removeItem(key);
  else attempt(() => local?.setItem(key, json));
}

/**
 * Unsaved input. It outlives a reload and an expired sign-in. Null when there is none.
 * It is erased when its account signs out, so it also suits what the device remembers of a person.
 * All who use one key see one value, even after their component is gone, as it often is by the time that a save ends.
 */
export function useDraft<T>(key: string): { draft: WritableComputedRef<T | null>; forget: () => void } {
  const storageKey = prefix() + key;
  const draft = computed<T | null>({
    get() {
      const json = written.has(storageKey) ? written.get(storageKey) : local?.getItem(storageKey);
      return attempt(() => JSON.parse(json ?? 'null') as T | null)[1];
    },
    set: (value) => write(storageKey, value === null ? null : JSON.stringify(value)),
  });
  return { draft, forget: () => write(storageKey, null) };
}

const keysStarting = (start: string): string[] =>
  union(Object.keys(local ?? {}), [...written.keys()]).filter(
    (key) => key.startsWith(start) && written.get(key) !== null,
  );

/** The keys of the drafts that there are, of those that start so. */
export function draftKeys(start: string): string[] {
  return keysStarting(prefix() + start)
    .map((key) => key.slice(prefix().length))
    .sort();
}

export function forgetAllDrafts(userId: string): void {
  for (const key of keysStarting(prefix(userId))) write(key, null);
}
