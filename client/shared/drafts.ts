import { type RemovableRef, StorageSerializers, useLocalStorage } from '@vueuse/core';
import { useSession } from './session.ts';

const prefix = (): string => `taskflow.draft.${useSession().userId}.`;

/** Unsaved input. It outlives a reload and an expired sign-in. Null when there is none. */
export function useDraft<T>(key: string): { draft: RemovableRef<T | null>; forget: () => void } {
  const storageKey = prefix() + key;
  const draft = useLocalStorage<T | null>(storageKey, null, {
    serializer: StorageSerializers.object,
    flush: 'sync',
  });

  /** Works after the component is gone, as it often is by the time that a save ends. */
  function forget(): void {
    draft.value = null;
    localStorage.removeItem(storageKey);
    // Tells a field that has opened on the same draft since.
    dispatchEvent(new StorageEvent('storage', { key: storageKey, storageArea: localStorage }));
  }

  return { draft, forget };
}

/** For a sign-out, after which the computer may be someone else's. */
export function forgetAllDrafts(): void {
  for (const key of Object.keys(localStorage)) if (key.startsWith(prefix())) localStorage.removeItem(key);
}
