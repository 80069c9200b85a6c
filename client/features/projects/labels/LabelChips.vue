<script setup lang="ts">
import { computed } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import LabelDot from './LabelDot.vue';

/** A row or a card has room for two short names. With `inFull`, all are shown whole. */
const { task, inFull } = defineProps<{ task: Pick<TaskSummaryFragment, 'labels'>; inFull?: boolean }>();
const shown = computed(() => (inFull ? task.labels : task.labels.slice(0, 2)));
const others = computed(() => task.labels.length - shown.value.length);
</script>

<template>
  <span
    v-for="{ id, name, color } in shown"
    :key="id"
    class="chip min-w-6.5 gap-1.5"
    :class="{ 'max-w-36': !inFull }"
    :title="name"
  >
    <LabelDot :color="color" /><span dir="auto" data-optional class="truncate">{{ name }}</span>
  </span>
  <span v-if="others > 0" data-optional class="chip shrink-0">+{{ others }}</span>
</template>
