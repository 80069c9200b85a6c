<script setup lang="ts">
import { computed } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import type { HistoryEventFragment } from '@/shared/generated/graphql.ts';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import { sentencesOf } from './sentences.ts';

const { event } = defineProps<{ event: HistoryEventFragment; subject: string }>();
const earlierText = computed(() => event.changes.find(({ field }) => field === 'description')?.before);
</script>

<template>
  <li class="flex flex-wrap items-start gap-x-2.5">
    <UserAvatar :person="event.actor" />
    <div class="min-w-0 flex-1 wrap-anywhere">
      <p v-for="sentence in sentencesOf(event, subject)" :key="sentence" class="leading-5">{{ sentence }}</p>
      <details v-if="earlierText" class="text-xs text-muted">
        <summary class="w-fit cursor-pointer py-1">{{ $t('history.earlierText') }}</summary>
        <p dir="auto" class="rounded-md bg-hover p-2 whitespace-pre-wrap">{{ earlierText }}</p>
      </details>
    </div>
    <div class="flex shrink-0 gap-x-3 *:leading-5" :class="{ 'max-sm:w-full max-sm:ps-7.5': $slots.default }">
      <slot />
      <TimeAgo :instant="event.createdAt" />
    </div>
  </li>
</template>
