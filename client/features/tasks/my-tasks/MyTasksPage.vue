<script setup lang="ts">
import { useMe } from '@/features/identity/users/index.ts';
import { NewTaskButton, presetNewTasks, TaskCount } from '@/features/tasks/tasks/index.ts';
import { staleCounts, staleLists, staleWork } from '@/shared/api/staleness.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import { useSession } from '@/shared/session.ts';
import PageHeader from '@/shared/ui/PageHeader.vue';
import RouteTabs from '@/shared/ui/RouteTabs.vue';

const filter: TaskFilter = {
  assigneeId: useSession().userId,
  statuses: ['TODO', 'IN_PROGRESS'],
  archivedProjects: 'EXCLUDE',
};
const me = useMe();
presetNewTasks(() => ({ assignee: me.value ?? null }));
staleWork.on(() => {
  staleLists.mark();
  staleCounts.mark();
});
</script>

<template>
  <PageHeader :title="$t('myTasks.title')">
    <template #tabs><RouteTabs under="/my-tasks" :label="$t('projects.views')" /></template>
    <TaskCount class="pe-2" :filter="filter" />
    <NewTaskButton />
  </PageHeader>
  <RouterView :filter="filter" />
</template>
