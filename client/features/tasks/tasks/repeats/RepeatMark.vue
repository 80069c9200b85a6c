<script setup lang="ts">
import { Repeat } from '@lucide/vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';

defineProps<{ task: TaskSummaryFragment }>();
</script>

<template>
  <span v-if="task.recurrence" role="img" class="chip shrink-0 px-1.5" :aria-label="$t('repeats.repeats')"
    ><Repeat class="size-3"
  /></span>
</template>
