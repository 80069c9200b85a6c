<script setup lang="ts">
import { History } from '@lucide/vue';
import { computed } from 'vue';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type ProjectDetailFragment, ProjectHistoryDocument } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import HistoryEntry from './HistoryEntry.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const query = useQuery(ProjectHistoryDocument, { id: project.id });
refetchWhenStale(query);
const loadMore = nextPageOf(query, (data) => data.project.history.pageInfo);
const page = computed(() => query.result.value?.project.history);
</script>

<template>
  <div class="flex flex-1 flex-col overflow-y-auto" tabindex="0">
    <LoadState v-if="!page" :error="query.error.value" @retry="query.restart" />
    <EmptyState v-else-if="page.nodes.length === 0" :icon="History" :title="$t('history.empty')" />
    <div v-else class="mx-auto w-full max-w-3xl p-5 @3xl:py-8">
      <ol class="space-y-4" :aria-label="$t('history.title')">
        <HistoryEntry
          v-for="event in page.nodes"
          :key="event.id"
          :event="event"
          :subject="$t('history.quoted', { name: event.subjectName })"
        >
          <RouterLink
            v-if="event.task && !event.task.trashedAt"
            :to="{ query: { task: event.task.id } }"
            class="text-xs text-accent hover:underline"
            >{{ event.task.identifier }}</RouterLink
          >
        </HistoryEntry>
      </ol>
      <button
        v-if="page.pageInfo.hasNextPage"
        type="button"
        class="button button-outline mx-auto mt-6 flex"
        @click="loadMore"
      >
        {{ $t('common.showMore') }}
      </button>
    </div>
  </div>
</template>
