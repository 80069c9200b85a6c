import { v7 as newId } from 'uuid';
import { computed, reactive, ref } from 'vue';
import { summaryOf } from '@/shared/api/failure.ts';
import { useDraft } from '@/shared/drafts.ts';
import { t } from '@/shared/i18n.ts';
import { createComment, ensureBody } from './changes.ts';

export interface Composer {
  text: string;
  error: string | undefined;
  post: () => void;
}

/** Writing a comment. Posting frees the field at once, and the comment is a draft until the outbox has it. */
export function useComposer(taskId: string): Composer {
  const typed = useDraft<string>(`${taskId}.comment`).draft;
  const unsent = useDraft<{ id: string; body: string }[]>(`${taskId}.unsentComments`).draft;
  const text = computed({ get: () => typed.value ?? '', set: (value) => (typed.value = value || null) });
  const error = ref<string>();

  async function handOver({ id, body }: { id: string; body: string }): Promise<void> {
    await createComment(taskId, body, id);
    const others = unsent.value?.filter((each) => each.id !== id) ?? [];
    unsent.value = others.length > 0 ? others : null;
  }

  function post(): void {
    if (!text.value.trim()) return;
    try {
      ensureBody(text.value);
    } catch (failure) {
      error.value = t('errors.notSaved', { reason: summaryOf(failure) });
      return;
    }
    const comment = { id: newId(), body: text.value };
    unsent.value = [...(unsent.value ?? []), comment];
    [text.value, error.value] = ['', undefined];
    void handOver(comment);
  }

  // Left by a crash, or by a version without the outbox. Its id makes a repeat harmless.
  for (const comment of unsent.value ?? []) void handOver(comment);
  return reactive({ text, error, post });
}
