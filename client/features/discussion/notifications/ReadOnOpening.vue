<script setup lang="ts">
import { whenever } from '@vueuse/core';
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { markTaskRead } from './changes.ts';
import { areUnreadKnown } from './unreadEntries.ts';

/** Marks once for each opening, so that an entry that the person then marks as unread stays so. */
const { task } = defineProps<{ task: TaskDetailFragment }>();
markTaskRead(task);
// As when the app starts on this task.
if (!areUnreadKnown.value) whenever(areUnreadKnown, () => markTaskRead(task), { once: true });
</script>

<template>
  <slot />
</template>
