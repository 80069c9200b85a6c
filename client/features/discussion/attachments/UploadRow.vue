<script setup lang="ts">
import { CircleAlert, Upload, X } from '@lucide/vue';
import IconButton from '@/shared/ui/IconButton.vue';
import TransferBar from '@/shared/ui/TransferBar.vue';

/** A file that is not attached yet. It has a `share` while it is being sent. */
defineProps<{ name: string; share?: number; problem?: string }>();
defineEmits<{ remove: [] }>();
</script>

<template>
  <li class="flex items-center gap-2.5 px-2 py-1.5">
    <span
      class="flex size-10 shrink-0 items-center justify-center rounded-md border border-dashed border-line-strong"
    >
      <CircleAlert v-if="problem" class="text-danger" />
      <Upload v-else class="text-muted" />
    </span>
    <div class="min-w-0 flex-1">
      <p dir="auto" class="truncate font-medium">{{ name }}</p>
      <p v-if="problem" role="alert" class="text-xs text-danger">{{ problem }}</p>
      <TransferBar v-else-if="share !== undefined" :share="share" :label="name" />
      <p v-else class="text-xs text-muted">{{ $t('common.waiting') }}</p>
    </div>
    <IconButton
      :icon="X"
      :label="$t(problem ? 'common.dismiss' : 'common.cancel')"
      @click="$emit('remove')"
    />
  </li>
</template>
