import { computed, onBeforeUnmount, reactive, ref } from 'vue';
import { explain, summaryOf } from './api/failure.ts';
import { useDraft } from './drafts.ts';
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

/** A field that saves itself. From the first keystroke it shows a draft, which only a save or a discard ends. */
export function useSavedText(source: TextSource): SavedText {
  const { draft, forget } = useDraft<{ text: string; base: string }>(source.draftKey);
  const error = ref<string>();
  const sending = ref<string>();
  const theirs = ref<string>();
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

  async function commit(): Promise<void> {
    if (!draft.value || draft.value.text === sending.value || theirs.value !== undefined) return;
    const { text: sent, base } = draft.value;
    if (sent === base && sending.value === undefined) {
      discard();
      return;
    }
    const before = sending.value ?? base;
    sending.value = sent;
    error.value = undefined;
    try {
      await source.save(sent, before);
      // What was typed meanwhile goes on from the text just saved.
      if (text.value === sent) forget();
      else draft.value &&= { ...draft.value, base: sent };
    } catch (failure) {
      error.value = summaryOf(failure);
      theirs.value = explain(failure).theirs;
      if (!isMounted) reportUnsaved(failure);
    } finally {
      if (sending.value === sent) sending.value = undefined;
    }
  }

  onBeforeUnmount(() => {
    isMounted = false;
    if (!error.value) void commit();
  });

  const isDirty = computed(() => draft.value !== null && draft.value.text !== sending.value);
  return reactive({ text, isDirty, error, theirs, settle, commit, discard });
}
