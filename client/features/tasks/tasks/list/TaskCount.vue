<script setup lang="ts">
import { isOffline } from '@/shared/api/connection.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { TaskCountDocument, type TaskFilter } from '@/shared/generated/graphql.ts';
import { formatNumber } from '@/shared/region.ts';

const { filter } = defineProps<{ filter: TaskFilter }>();
const query = useQuery(TaskCountDocument, () => ({ filter }), { keepPreviousResult: true });
const { result } = query;
refetchWhenStale(query);
</script>

<template>
  <span
    v-if="result && !isOffline"
    class="px-1 text-xs whitespace-nowrap text-muted tabular-nums @xl:@max-3xl:hidden"
  >
    {{ $t('tasks.count', { count: formatNumber(result.tasks.totalCount) }, result.tasks.totalCount) }}
  </span>
</template>
