<script setup lang="ts">
import { Paperclip } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { v7 as newId } from 'uuid';
import { computed, ref, shallowReactive, useTemplateRef } from 'vue';
import { offerUploads } from '@/features/projects/editor/index.ts';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { useCommands } from '@/shared/commands.ts';
import { AttachmentsDocument, type TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { giveUp } from '@/shared/outbox/refusals.ts';
import { progress } from '@/shared/outbox/sender.ts';
import { useIncomingFiles } from '@/shared/useIncomingFiles.ts';
import AttachmentRow from './AttachmentRow.vue';
import { attach, uploads } from './changes.ts';
import { isImage } from './files.ts';
import ImageViewer from './ImageViewer.vue';
import UploadRow from './UploadRow.vue';

const { task } = defineProps<{ task: TaskDetailFragment }>();

const query = useQuery(AttachmentsDocument, { taskId: task.id });
refetchOnEvents(query, ({ type, taskId }) => taskId === task.id && type.startsWith('attachment.'));
const attachments = computed(() => query.result.value?.task.attachments.nodes ?? []);
const viewedId = ref<string>();

const underWay = computed(() =>
  uploads.value.filter(
    ({ id, taskIds }) => taskIds[0] === task.id && !attachments.value.some((each) => each.id === id),
  ),
);
const rejected = shallowReactive(new Set<{ name: string; problem: string }>());
const hasAny = computed(() => attachments.value.length + underWay.value.length + rejected.size > 0);

const taskId = task.id;
async function addOne(file: File): Promise<string | undefined> {
  const id = newId();
  const problem = await attach(taskId, file, id);
  if (problem) rejected.add({ name: file.name, problem });
  return problem ? undefined : id;
}
offerUploads(taskId, () => task.permissions.update, addOne);

async function add(files: File[]): Promise<void> {
  for (const file of files) await addOne(file);
}

const section = useTemplateRef('section');
const isOver = useIncomingFiles(
  () => (task.permissions.update ? section.value?.closest('aside') : null),
  (files) => void add(files),
);

const picker = useFileDialog({ reset: true });
picker.onChange((files) => void add(Array.from(files ?? [])));
useCommands(() => [
  {
    label: t('attachments.attach'),
    group: 'task',
    icon: Paperclip,
    enabled: () => task.permissions.update,
    run: () => picker.open(),
  },
]);
</script>

<template>
  <section v-if="hasAny || task.permissions.update" ref="section" :class="{ 'w-full': hasAny }">
    <template v-if="hasAny">
      <h2 class="section-title mb-1.5">{{ $t('attachments.title') }}</h2>
      <ul class="-mx-2" :aria-label="$t('attachments.title')">
        <AttachmentRow
          v-for="attachment in attachments"
          :key="attachment.id"
          :attachment="attachment"
          :deletable="task.permissions.update && attachment.permissions.delete"
          @view="viewedId = attachment.id"
        />
        <UploadRow
          v-for="upload in underWay"
          :key="upload.id"
          :name="upload.detail.name"
          :share="progress.get(upload.id)"
          @remove="giveUp(upload)"
        />
        <UploadRow
          v-for="(file, index) in rejected"
          :key="index"
          v-bind="file"
          @remove="rejected.delete(file)"
        />
      </ul>
    </template>
    <button
      v-if="task.permissions.update"
      type="button"
      class="button -mx-2 gap-2 px-2 font-normal text-muted"
      :title="$t('attachments.hint')"
      @click="picker.open()"
    >
      <Paperclip />{{ $t('attachments.attach') }}
    </button>
    <p
      v-if="isOver"
      class="pointer-events-none absolute inset-2 z-10 flex items-center justify-center gap-2 rounded-lg border-2 border-dashed border-accent bg-surface/95 font-medium text-accent"
    >
      <Paperclip />{{ $t('attachments.drop', { name: task.identifier }) }}
    </p>
    <ImageViewer v-model="viewedId" :images="attachments.filter(isImage)" />
  </section>
</template>
