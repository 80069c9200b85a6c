import { defineStore } from 'pinia';
import { v7 as newId } from 'uuid';
import { shallowReactive, shallowRef, watch } from 'vue';
import { MAX_ATTACHMENT_MEBIBYTES, MEBIBYTE } from '#common/limits';
import { apollo } from '@/shared/api/apollo.ts';
import { summaryOf } from '@/shared/api/failure.ts';
import { upload } from '@/shared/api/files.ts';
import { refreshLater } from '@/shared/api/staleness.ts';
import { AttachmentsDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';
import { useToasts } from '@/shared/toasts.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

export interface Upload {
  /** The attachment's, so that sending it again makes no duplicate. */
  id: string;
  taskId: string;
  file: File;
  /** From 0 to 1. */
  progress: number;
  /** Why it failed. */
  problem: string | undefined;
  cancellation: AbortController;
}

export const isTooLarge = (file: File): boolean => file.size > MAX_ATTACHMENT_MEBIBYTES * MEBIBYTE;

/** The files that are on their way, or have failed. They outlive the panel that they were dropped on. */
export const useUploads = defineStore('uploads', () => {
  const all = shallowRef<Upload[]>([]);
  // One at a time: they keep their order, and leave the browser's few connections to the rest of the app.
  let queue = Promise.resolve();

  function add(taskId: string, files: File[]): void {
    for (const file of files) {
      const cancellation = new AbortController();
      const item = shallowReactive<Upload>({
        id: newId(),
        taskId,
        file,
        progress: 0,
        problem: undefined,
        cancellation,
      });
      all.value = [...all.value, item];
      start(item);
    }
  }

  function start(item: Upload): void {
    item.progress = 0;
    item.problem = isTooLarge(item.file)
      ? t('attachments.tooLarge', { n: MAX_ATTACHMENT_MEBIBYTES })
      : undefined;
    if (!item.problem) queue = queue.then(() => send(item));
  }

  async function send(item: Upload): Promise<void> {
    const { id, taskId, file, cancellation } = item;
    const { name } = file;
    try {
      const sent = await upload(`api/tasks/${taskId}/attachments`, file, {
        // A form would escape the quotes in a name.
        query: { id, name },
        signal: cancellation.signal,
        onProgress: (share) => (item.progress = share),
      });
      await undoable(t('attachments.attached', { name }), Promise.resolve({ sent }));
      await apollo
        .query({ query: AttachmentsDocument, variables: { taskId }, fetchPolicy: 'network-only' })
        .catch(refreshLater);
      remove(item);
    } catch (error) {
      if (cancellation.signal.aborted) return;
      item.problem = summaryOf(error);
      useToasts().show({ text: t('attachments.notAttached', { name, reason: item.problem }), isError: true });
    }
  }

  function remove(item: Upload): void {
    item.cancellation.abort();
    all.value = all.value.filter((each) => each !== item);
  }

  const session = useSession();
  watch(
    () => session.userId,
    () => all.value.forEach(remove),
  );

  return { all, add, retry: start, remove };
});
