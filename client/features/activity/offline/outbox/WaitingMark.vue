<script setup lang="ts">
import { CircleAlert, Clock } from '@lucide/vue';
import { computed } from 'vue';
import { isOffline } from '@/shared/api/connection.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { isWaiting } from '@/shared/outbox/order.ts';
import { entries } from '@/shared/outbox/store.ts';
import { useLasting } from '../useLasting.ts';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const own = computed(() => entries.value.filter(({ taskIds }) => taskIds.includes(task.id)));
const isSlow = useLasting(() => own.value.find(isWaiting)?.id);
</script>

<template>
  <span v-if="own.some(({ refusal }) => refusal)" class="chip shrink-0 text-danger">
    <CircleAlert class="size-3" /><span data-optional>{{ $t('offline.notSaved') }}</span>
  </span>
  <span v-else-if="own.some(isWaiting) && (isOffline || isSlow)" class="chip shrink-0">
    <Clock class="size-3" /><span data-optional>{{ $t('common.waiting') }}</span>
  </span>
</template>
