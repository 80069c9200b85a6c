<script setup lang="ts">
import { Download, File as FileIcon, Image as ImageIcon, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { MEBIBYTE } from '#common/limits';
import IconButton from '@/shared/ui/IconButton.vue';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import TransferBar from '@/shared/ui/TransferBar.vue';
import AttachmentImage from './AttachmentImage.vue';
import { deleteAttachment } from './changes.ts';
import { type Attachment, formatSize, isImage, saveAttachment } from './files.ts';

/** A thumbnail is the whole file, so a larger one is fetched only when it is opened. */
const MAX_THUMBNAIL_BYTES = 10 * MEBIBYTE;

const { attachment } = defineProps<{ attachment: Attachment; deletable: boolean }>();
defineEmits<{ view: [] }>();

const progress = ref<number>();

async function save(): Promise<void> {
  if (progress.value !== undefined) return;
  progress.value = 0;
  await saveAttachment(attachment, (share) => (progress.value = share));
  progress.value = undefined;
}
</script>

<template>
  <li class="group relative flex items-center gap-2.5 rounded-md px-2 py-1.5 hover:bg-hover">
    <span
      class="flex size-10 shrink-0 items-center justify-center overflow-hidden rounded-md border bg-hover text-muted"
    >
      <FileIcon v-if="!isImage(attachment)" />
      <ImageIcon v-else-if="attachment.size > MAX_THUMBNAIL_BYTES" />
      <AttachmentImage v-else :attachment="attachment" alt="" class="size-full object-cover">
        <ImageIcon />
      </AttachmentImage>
    </span>
    <div class="min-w-0 flex-1">
      <button
        dir="auto"
        type="button"
        class="block max-w-full cursor-pointer truncate font-medium outline-none after:absolute after:inset-0 after:rounded-md focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent"
        :title="attachment.name"
        @click="isImage(attachment) ? $emit('view') : save()"
      >
        {{ attachment.name }}
      </button>
      <TransferBar v-if="progress !== undefined" :share="progress" :label="attachment.name" />
      <p v-else class="truncate text-xs text-muted *:not-first:before:px-1 *:not-first:before:content-['·']">
        <span>{{ formatSize(attachment.size) }}</span>
        <span v-if="attachment.uploader" dir="auto">{{ attachment.uploader.name }}</span>
        <TimeAgo :instant="attachment.createdAt" />
      </p>
    </div>
    <div class="relative flex group-focus-within:opacity-100 group-hover:opacity-100 pointer-fine:opacity-0">
      <IconButton
        :icon="Download"
        :label="$t('attachments.download', { name: attachment.name })"
        @click="save"
      />
      <IconButton
        v-if="deletable"
        :icon="Trash2"
        :label="$t('attachments.delete', { name: attachment.name })"
        @click="deleteAttachment(attachment)"
      />
    </div>
  </li>
</template>
