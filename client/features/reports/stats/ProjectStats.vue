<script setup lang="ts">
import { computed } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { StatusIcon } from '@/features/tasks/tasks/index.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type ProjectDetailFragment, ProjectStatsDocument } from '@/shared/generated/graphql.ts';
import { formatNumber } from '@/shared/region.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import StatusBar from './StatusBar.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const query = useQuery(ProjectStatsDocument, () => ({ id: project.id }));
refetchWhenStale(query);

const stats = computed(() => query.result.value?.project.stats);
const busiest = computed(() => Math.max(...(stats.value?.byAssignee.map(({ count }) => count) ?? [])));
</script>

<template>
  <LoadState v-if="!stats" :error="query.error.value" @retry="query.restart" />
  <div v-else class="space-y-8">
    <section>
      <h2 class="section-title mb-3">{{ $t('stats.byStatus') }}</h2>
      <dl class="grid grid-cols-3 divide-x rounded-lg border">
        <div v-for="{ status, count } in stats.byStatus" :key="status" class="p-3 sm:p-4">
          <dt class="flex items-center gap-1.5 text-xs text-muted">
            <StatusIcon :status="status" />{{ $t(`status.${status}`) }}
          </dt>
          <dd class="mt-1 text-2xl font-semibold tabular-nums">{{ formatNumber(count) }}</dd>
        </div>
      </dl>
    </section>
    <section v-if="stats.total > 0">
      <h2 class="section-title mb-3">{{ $t('stats.byAssignee') }}</h2>
      <ul class="space-y-3">
        <li v-for="row in stats.byAssignee" :key="row.assignee?.id ?? ''" class="flex items-center gap-2.5">
          <UserAvatar :person="row.assignee" />
          <span dir="auto" class="w-28 truncate sm:w-40">{{ row.assignee?.name ?? $t('users.nobody') }}</span>
          <StatusBar class="flex-1" :counts="row.byStatus" :scale="busiest" />
          <span class="min-w-8 text-end text-muted tabular-nums">{{ formatNumber(row.count) }}</span>
        </li>
      </ul>
    </section>
  </div>
</template>
