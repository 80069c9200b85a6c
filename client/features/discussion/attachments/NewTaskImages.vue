<script setup lang="ts">
import { partition } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import { onUnmounted } from 'vue';
import { NEW_TASK, offerUploads } from '@/features/projects/editor/index.ts';
import { taskWritten } from '@/features/tasks/tasks/index.ts';
import { draftKeys, useDraft } from '@/shared/drafts.ts';
import { t } from '@/shared/i18n.ts';
import { fileOf, forgetFile, keepFile } from '@/shared/outbox/files.ts';
import { useToasts } from '@/shared/toasts.ts';
import { isShowable } from '@/shared/ui/attachedImages.ts';
import { attach, sizeProblemOf } from './changes.ts';

/** Keeps the images in a new task's description on the device, and attaches them once there is a task. */
defineOptions({ inheritAttrs: false });

const KEY = 'draft-images';
const kept = useDraft<string[]>(KEY).draft;

function report(problem: string | undefined): void {
  if (problem) useToasts().show({ text: problem, isError: true });
}

async function keep(file: File): Promise<string | undefined> {
  const [id, problem] = [newId(), isShowable(file) ? sizeProblemOf(file) : t('editor.noFiles')];
  report(problem);
  if (problem) return undefined;
  kept.value = [...(kept.value ?? []), id];
  await keepFile(id, file);
  return id;
}
offerUploads(NEW_TASK, () => true, keep);

/** Takes these off the list of what is kept. */
function take(isTaken: (id: string) => boolean): string[] {
  const [taken, others] = partition(kept.value ?? [], isTaken);
  kept.value = others.length > 0 ? others : null;
  return taken;
}

async function attachTo(task: { id: string; description: string }): Promise<void> {
  for (const id of take((each) => task.description.includes(each))) {
    const file = await fileOf(id);
    if (file) report(await attach(task.id, file, id));
  }
}
taskWritten.on((task) => void attachTo(task));

// A draft that was only closed keeps its images.
onUnmounted(() => {
  const drafts = JSON.stringify(draftKeys('').map((key) => key !== KEY && useDraft(key).draft.value));
  for (const id of take((each) => !drafts.includes(each))) void forgetFile(id);
});
</script>

<template><slot /></template>
