<script setup lang="ts">
import { computed, watch } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { nextPageOf } from '@/shared/api/paging.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type TaskDetailFragment, TaskHistoryDocument } from '@/shared/generated/graphql.ts';
import HistoryEntry from './HistoryEntry.vue';

const { task } = defineProps<{ task: TaskDetailFragment }>();
const query = useQuery(TaskHistoryDocument, { id: task.id });
const loadMore = nextPageOf(query, (data) => data.task.history.pageInfo);
const page = computed(() => query.result.value?.task.history);

watch(
  () => task.version,
  () => task.trashedAt ?? query.restart(),
);
refetchOnEvents(query, ({ type, taskId }) => taskId === task.id && !type.startsWith('task.'));
</script>

<template>
  <section v-if="page?.nodes.length" class="border-t pt-4">
    <h2 class="section-title mb-3">{{ $t('history.title') }}</h2>
    <ol class="space-y-2.5 text-xs text-muted">
      <HistoryEntry
        v-for="event in page.nodes"
        :key="event.id"
        :event="event"
        :subject="$t('history.theTask')"
      />
    </ol>
    <button
      v-if="page.pageInfo.hasNextPage"
      type="button"
      class="button -mx-2.5 mt-2 text-xs text-muted"
      @click="loadMore"
    >
      {{ $t('common.showMore') }}
    </button>
  </section>
</template>
