import { computed, onBeforeUnmount, reactive, ref, shallowReactive } from 'vue';
import { explain, summaryOf } from './api/failure.ts';
import { useDraft } from './drafts.ts';
import { useSession } from './session.ts';
import { reportUnsaved } from './toasts.ts';

export interface TextSource {
  /** Names the draft. It is read once, so a component must be keyed by what it edits. */
  draftKey: string;
  /** The text as the server has it. */
  saved: string;
  /** `base` is the text that the edit started from. */
  save: (text: string, base: string) => Promise<unknown>;
}

export interface SavedText {
  text: string;
  readonly isDirty: boolean;
  error: string | undefined;
  /** In a clash, the other version. Nothing is sent until it is settled or discarded. */
  theirs: string | undefined;
  settle: (text: string) => Promise<void>;
  commit: () => Promise<void>;
  discard: () => void;
}

/** For each draft with a save on its way, the text last committed. A field may close and open again meanwhile. */
const committed = shallowReactive(new Map<string, string>());

/**
 * A field that saves itself. From the first keystroke it shows a draft, which only a save or a discard ends.
 * `asStored` does to a text what the server does, or the next edit would clash with the person's own.
 */
export function useSavedText(source: TextSource, asStored = (text: string): string => text): SavedText {
  const key = source.draftKey;
  const { draft, forget } = useDraft<{ text: string; base: string }>(key);
  const error = ref<string>();
  const theirs = ref<string>();
  const session = useSession();
  const author = session.userId;
  let isMounted = true;

  const text = computed({
    get: () => draft.value?.text ?? source.saved,
    set: (typed) => (draft.value = { text: typed, base: draft.value?.base ?? source.saved }),
  });

  function discard(): void {
    forget();
    error.value = theirs.value = undefined;
  }

  function settle(chosen: string): Promise<void> {
    draft.value = { text: chosen, base: theirs.value ?? source.saved };
    error.value = theirs.value = undefined;
    return commit();
  }

  /** One save at a time: what the next one starts from depends on whether the server took the last. */
  async function commit(): Promise<void> {
    if (!draft.value || theirs.value !== undefined) return;
    const isSaving = committed.has(key);
    committed.set(key, draft.value.text);
    if (isSaving) return;
    let sent: string | undefined;
    while (committed.get(key) !== sent) await send((sent = committed.get(key) ?? ''));
    committed.delete(key);
  }

  async function send(sent: string): Promise<void> {
    if (!draft.value || theirs.value !== undefined) return;
    error.value = undefined;
    try {
      if (sent !== draft.value.base) await source.save(sent, draft.value.base);
      // What was typed meanwhile goes on from the text just saved.
      if (text.value === sent && committed.get(key) === sent) forget();
      else draft.value &&= { ...draft.value, base: asStored(sent) };
    } catch (failure) {
      error.value = summaryOf(failure);
      theirs.value = explain(failure).theirs;
      if (!isMounted) reportUnsaved(failure);
    }
  }

  onBeforeUnmount(() => {
    isMounted = false;
    // When the sign-in has ended, the draft waits for its author.
    if (!error.value && session.userId === author) void commit();
  });

  const isDirty = computed(() => draft.value !== null && draft.value.text !== committed.get(key));
  return reactive({ text, isDirty, error, theirs, settle, commit, discard });
}
