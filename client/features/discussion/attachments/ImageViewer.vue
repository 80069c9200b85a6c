<script setup lang="ts">
import { ChevronLeft, ChevronRight, Download, X } from '@lucide/vue';
import { computed } from 'vue';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppSpinner from '@/shared/ui/AppSpinner.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import AttachmentImage from './AttachmentImage.vue';
import { type Attachment, saveAttachment } from './files.ts';

const { images } = defineProps<{ images: Attachment[] }>();
/** The image on show, if any. */
const id = defineModel<string>();

const index = computed(() => images.findIndex((each) => each.id === id.value));
const image = computed(() => images[index.value]);

function step(by: number): void {
  id.value = images.at((index.value + by) % images.length)?.id;
}
</script>

<template>
  <AppDialog
    v-if="image"
    kind="bare"
    class="w-5xl! sm:mt-[5dvh]!"
    :title="image.name"
    @close="id = undefined"
    @keydown.left="step(-1)"
    @keydown.right="step(1)"
  >
    <div class="flex items-center gap-1 border-b py-2 ps-4 pe-2">
      <h2 dir="auto" class="min-w-0 flex-1 truncate font-medium">{{ image.name }}</h2>
      <template v-if="images.length > 1">
        <IconButton :icon="ChevronLeft" :label="$t('attachments.previous')" @click="step(-1)" />
        <IconButton :icon="ChevronRight" :label="$t('attachments.next')" @click="step(1)" />
      </template>
      <IconButton
        :icon="Download"
        :label="$t('attachments.download', { name: image.name })"
        @click="saveAttachment(image)"
      />
      <IconButton :icon="X" :label="$t('common.close')" autofocus @click="id = undefined" />
    </div>
    <div class="flex h-[78dvh] items-center justify-center rounded-b-xl bg-canvas p-3">
      <AttachmentImage
        :key="image.id"
        v-slot="{ hasFailed }"
        :attachment="image"
        :alt="image.name"
        class="max-h-full max-w-full"
      >
        <p v-if="hasFailed" class="text-muted">{{ $t('attachments.noPreview') }}</p>
        <AppSpinner v-else />
      </AttachmentImage>
    </div>
  </AppDialog>
</template>
