import { v7 as newId } from 'uuid';
import { computed, onBeforeUnmount, reactive, ref } from 'vue';
import { explain, summaryOf } from '@/shared/api/failure.ts';
import { useDraft } from '@/shared/drafts.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import { undoable } from '@/shared/undo/useUndo.ts';
import { createComment, type NewComment } from './changes.ts';

export interface Composer {
  text: string;
  /** Posted, and not yet answered. */
  readonly unsent: NewComment[];
  error: string | undefined;
  post: () => void;
}

/**
 * Writing a comment. Posting frees the field at once, and the comment stays a draft until the server has it:
 * after a reload it is sent again, which its id makes harmless, and if refused it goes back into the field.
 */
export function useComposer(taskId: string): Composer {
  const typed = useDraft<string>(`${taskId}.comment`).draft;
  const outbox = useDraft<NewComment[]>(`${taskId}.unsentComments`).draft;
  const text = computed({ get: () => typed.value ?? '', set: (value) => (typed.value = value || null) });
  const unsent = computed(() => outbox.value ?? []);
  const error = ref<string>();
  let isMounted = true;
  onBeforeUnmount(() => (isMounted = false));

  async function follow({ id, body }: NewComment, sent: Promise<unknown>): Promise<void> {
    try {
      await sent;
    } catch (failure) {
      // A conflict says that it did arrive, and has been deleted since.
      if (explain(failure).code !== 'CONFLICT' && unsent.value.some((each) => each.id === id)) {
        text.value = [body, text.value].filter(Boolean).join('\n\n');
        error.value = t('errors.notSaved', { reason: summaryOf(failure) });
        if (!isMounted) reportUnsaved(failure);
      }
    }
    const others = unsent.value.filter((each) => each.id !== id);
    outbox.value = others.length > 0 ? others : null;
  }

  function post(): void {
    if (!text.value.trim()) return;
    const comment = { id: newId(), body: text.value };
    outbox.value = [...unsent.value, comment];
    text.value = '';
    error.value = undefined;
    void follow(comment, undoable(t('comments.done.created'), createComment(taskId, comment)));
  }

  for (const comment of unsent.value) void follow(comment, createComment(taskId, comment));
  return reactive({ text, unsent, error, post });
}
