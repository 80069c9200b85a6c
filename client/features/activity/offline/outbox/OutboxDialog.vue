<script setup lang="ts">
import { CloudCheck, Trash2 } from '@lucide/vue';
import { partition } from 'es-toolkit';
import { computed } from 'vue';
import { readTask } from '@/features/tasks/tasks/index.ts';
import type { Entry } from '@/shared/outbox/change.ts';
import { giveUp } from '@/shared/outbox/refusals.ts';
import { entries } from '@/shared/outbox/store.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import RefusedChange from './RefusedChange.vue';

defineEmits<{ close: [] }>();

/** Those that need a decision come first. */
const shown = computed(() =>
  partition(
    entries.value.filter(({ answer }) => !answer),
    ({ refusal }) => refusal !== undefined,
  ).flat(),
);

/** The one task that a change is about, unless its label has named it. */
function titleOf({ taskIds: [id, other], label }: Entry): string | undefined {
  const title = id && !other ? readTask(id, true)?.title : undefined;
  return title && !label.includes(title) ? title : undefined;
}
</script>

<template>
  <AppDialog :title="$t('offline.outbox')" @close="$emit('close')">
    <!-- The focus starts here. On the list itself, it would scroll the title out of sight. -->
    <div tabindex="-1" autofocus class="outline-none" />
    <ul v-if="shown.length > 0" class="-my-3 divide-y">
      <li v-for="entry in shown" :key="entry.id" class="py-3">
        <div class="flex items-center gap-2">
          <p class="min-w-0 flex-1 truncate">
            <bdi class="font-medium">{{ entry.label }}</bdi>
            <bdi class="ms-1 text-muted">{{ titleOf(entry) }}</bdi>
          </p>
          <TimeAgo :instant="entry.madeAt" />
          <IconButton
            v-if="!entry.refusal"
            class="-my-1.5 -me-2"
            :icon="Trash2"
            :label="$t('common.discard')"
            @click="giveUp(entry)"
          />
        </div>
        <RefusedChange v-if="entry.refusal" class="mt-1" :entry="entry" :refusal="entry.refusal" />
        <p
          v-else-if="entry.text && !entry.label.includes(entry.text)"
          dir="auto"
          class="line-clamp-2 wrap-anywhere whitespace-pre-wrap text-muted"
        >
          {{ entry.text }}
        </p>
      </li>
    </ul>
    <EmptyState v-else :icon="CloudCheck" :title="$t('offline.allSaved')" />
  </AppDialog>
</template>
