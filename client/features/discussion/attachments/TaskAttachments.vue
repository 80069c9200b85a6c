<script setup lang="ts">
import { Paperclip } from '@lucide/vue';
import { useQuery } from '@vue/apollo-composable';
import { useFileDialog } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { useCommands } from '@/shared/commands.ts';
import { AttachmentsDocument, type TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useIncomingFiles } from '@/shared/useIncomingFiles.ts';
import AttachmentRow from './AttachmentRow.vue';
import { isImage } from './files.ts';
import ImageViewer from './ImageViewer.vue';
import UploadRow from './UploadRow.vue';
import { useUploads } from './useUploads.ts';

const { task } = defineProps<{ task: TaskDetailFragment }>();

const query = useQuery(AttachmentsDocument, { taskId: task.id });
refetchOnEvents(query, ({ type, taskId }) => taskId === task.id && type.startsWith('attachment.'));
const attachments = computed(() => query.result.value?.task.attachments.nodes ?? []);
const viewedId = ref<string>();

const uploads = useUploads();
const underWay = computed(() =>
  uploads.all.filter(
    ({ id, taskId }) => taskId === task.id && !attachments.value.some((each) => each.id === id),
  ),
);
const hasAny = computed(() => attachments.value.length + underWay.value.length > 0);

const section = useTemplateRef('section');
const isOver = useIncomingFiles(
  () => (task.permissions.update ? section.value?.closest('aside') : null),
  (files) => uploads.add(task.id, files),
);

const picker = useFileDialog({ reset: true });
picker.onChange((files) => uploads.add(task.id, Array.from(files ?? [])));
useCommands(() => [
  {
    label: t('attachments.attach'),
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
        <UploadRow v-for="upload in underWay" :key="upload.id" :upload="upload" />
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
