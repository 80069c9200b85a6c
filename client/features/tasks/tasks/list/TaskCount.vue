<script setup lang="ts">
import { useQuery } from '@vue/apollo-composable';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { TaskCountDocument, type TaskFilter } from '@/shared/generated/graphql.ts';
import { formatNumber } from '@/shared/region.ts';

const { filter } = defineProps<{ filter: TaskFilter }>();
const query = useQuery(TaskCountDocument, () => ({ filter }), { keepPreviousResult: true });
const { result } = query;
refetchWhenStale(query);
</script>

<template>
  <span v-if="result" class="text-xs whitespace-nowrap text-muted tabular-nums">
    {{ $t('tasks.count', { count: formatNumber(result.tasks.totalCount) }, result.tasks.totalCount) }}
  </span>
</template>
