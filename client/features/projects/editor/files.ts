import { shallowReactive, watchEffect } from 'vue';

/** Attaches the file and gives its id, or tells the person why it cannot. */
type Upload = (file: File) => Promise<string | undefined>;

/** Stands for the id of a task that has yet to be made. */
export const NEW_TASK = 'new';

/** By task. */
export const uploads = shallowReactive(new Map<string, Upload>());

/** Lets the fields of a task take files, for as long as the calling component lives and `isAllowed`. */
export function offerUploads(taskId: string, isAllowed: () => boolean, upload: Upload): void {
  watchEffect((onEnd) => {
    if (!isAllowed()) return;
    uploads.set(taskId, upload);
    onEnd(() => uploads.delete(taskId));
  });
}
