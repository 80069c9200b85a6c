<script setup lang="ts">
import { CircleAlert, RotateCw, Upload as UploadIcon, X } from '@lucide/vue';
import IconButton from '@/shared/ui/IconButton.vue';
import TransferBar from '@/shared/ui/TransferBar.vue';
import { isTooLarge, type Upload, useUploads } from './useUploads.ts';

defineProps<{ upload: Upload }>();
const uploads = useUploads();
</script>

<template>
  <li class="flex items-center gap-2.5 px-2 py-1.5">
    <span
      class="flex size-10 shrink-0 items-center justify-center rounded-md border border-dashed border-line-strong"
    >
      <CircleAlert v-if="upload.problem" class="text-danger" />
      <UploadIcon v-else class="text-muted" />
    </span>
    <div class="min-w-0 flex-1">
      <p dir="auto" class="truncate font-medium">{{ upload.file.name }}</p>
      <p v-if="upload.problem" role="alert" class="text-xs text-danger">{{ upload.problem }}</p>
      <TransferBar v-else :share="upload.progress" :label="upload.file.name" />
    </div>
    <div class="flex">
      <IconButton
        v-if="upload.problem && !isTooLarge(upload.file)"
        :icon="RotateCw"
        :label="$t('common.retry')"
        @click="uploads.retry(upload)"
      />
      <IconButton
        :icon="X"
        :label="$t(upload.problem ? 'common.dismiss' : 'common.cancel')"
        @click="uploads.remove(upload)"
      />
    </div>
  </li>
</template>
