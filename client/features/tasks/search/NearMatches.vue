<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import { computed } from 'vue';
import { offerForSelection } from '@/features/tasks/tasks/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { NearMatchesDocument, type TaskFilter } from '@/shared/generated/graphql.ts';
import AppSpinner from '@/shared/ui/AppSpinner.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import SearchRow from './SearchRow.vue';

/** Stands in for the results of a search that has none. */
const { filter } = defineProps<{ filter: TaskFilter }>();

const query = useQuery(NearMatchesDocument, () => ({ filter }), { keepPreviousResult: true });
refetchWhenStale(query);
const matches = computed(() =>
  isOffline.value || query.error.value
    ? []
    : query.result.value?.nearMatches.filter(({ task }) => !task.trashedAt),
);
const tasks = computed(() => matches.value?.map(({ task }) => task) ?? []);
offerForSelection(() => tasks.value);
</script>

<template>
  <AppSpinner v-if="!matches" />
  <div v-else-if="matches.length > 0" class="min-h-0 flex-1 overflow-y-auto">
    <p role="status" class="border-b bg-canvas px-3 py-2 wrap-anywhere text-muted lg:px-5">
      {{ $t('search.nearMatches', { text: filter.search }) }}
    </p>
    <ul :aria-label="$t('tasks.tasks')">
      <li v-for="{ task, search, excerpt } in matches" :key="task.id">
        <SearchRow :task="task" :siblings="tasks" :search="search" :excerpt="excerpt" />
      </li>
    </ul>
  </div>
  <EmptyState v-else :icon="SearchX" :title="$t('tasks.noMatches')" :hint="$t('search.noMatchesHint')" />
</template>
